package elea.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the program of the API's page. */
class ApiPageTest {
    @Test
    void theProgramPrintsWhatThePageShows(@TempDir Path folder) throws Exception {
        String page = Files.readString(Run.ROOT.resolve("docs/api.md"));
        Files.writeString(folder.resolve("Demo.java"), block(page, "java"));
        Run.copyExamples(folder);
        Run run = Run.shell(
                folder,
                "'%s' -XX:TieredStopAtLevel=1 -cp '%s' Demo.java"
                        .formatted(Run.JAVA, System.getProperty("java.class.path")));
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).isEqualTo(block(page, "text"));
    }

    private static String block(String page, String language) {
        int start = page.indexOf('\n', page.indexOf("```" + language)) + 1;
        return page.substring(start, page.indexOf("```", start));
    }
}
