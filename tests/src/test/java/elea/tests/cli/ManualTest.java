package elea.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the commands in the {@code console} blocks of a page, in order and in one folder, and compares their output. In
 * the page, {@code ...} stands for any text, and the statistics of a search may differ.
 */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)```console\n(.*?)```");
    private static final Pattern COMMAND = Pattern.compile("(?m)^\\$ ((?:.*\\\\\n)*.*)\n((?:(?!\\$ ).*\n)*)");
    private static final Pattern STATISTICS = Pattern.compile("[\\d,]+ states? stored, .* s");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "README.md",
                "docs/tutorial.md",
                "docs/command-line.md",
                "docs/recipes.md",
                "docs/examples.md",
                "docs/evidence.md",
                "docs/lint.md",
                "docs/simulate.md"
            })
    void commandsPrintWhatThePageShows(String page, @TempDir Path folder) throws Exception {
        Run.launcher(folder);
        Run.copyExamples(folder);
        List<MatchResult> commands = BLOCK.matcher(Files.readString(Run.ROOT.resolve(page)))
                .results()
                .flatMap(block -> COMMAND.matcher(block.group(1)).results())
                .toList();
        assertThat(commands).isNotEmpty();
        for (MatchResult command : commands) {
            String printed = Run.shell(folder, "exec 2>&1\n" + command.group(1)).out();
            String shown = Stream.of(withoutStatistics(command.group(2)).split("(?m)^ *\\.\\.\\.\n|\\.\\.\\.", -1))
                    .map(Pattern::quote)
                    .collect(Collectors.joining(".*", "(?s)", ""));
            assertThat(withoutStatistics(printed))
                    .withFailMessage("%s shows%n%s%nbut the command prints%n%s", page, command.group(), printed)
                    .matches(shown);
        }
    }

    private static String withoutStatistics(String output) {
        return STATISTICS.matcher(output).replaceAll("statistics");
    }
}
