package elea.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the processor refuses. The tests of the commands compare what it generates with picocli. */
class BindingProcessorTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @Option(names = "-a", paramLabel = "A", defaultValue = "x") String a; | this `defaultValue` of @Option
            @Option(names = "-a", paramLabel = "A", required = true) String a;    | this `required` of @Option
            @Option(names = "-a", paramLabel = "A") int a;                        | an option of the type int
            @Option(names = "-a") String a;                                       | a value without a `paramLabel`
            @Option(names = "-a", paramLabel = "A") void a(String x, String y) {} | a method that does not take exactly one value
            @Parameters(paramLabel = "A") String a;                               | an operand that is not one String at one index
            @Parameters(index = "0", arity = "2", paramLabel = "A") String a;     | an operand that is not one String at one index
            @Unmatched String[] rest;                                             | @Unmatched here
            @Command void sub() {}                                                | @Command here
            static class Inner { @Option(names = "-a") boolean a; }               | a nested class or a subclass
            """)
    void refusesWhatTheParserWouldNotHonour(String member, String feature, @TempDir Path folder) throws IOException {
        Path source = Files.writeString(
                folder.resolve("Sample.java"),
                "package sample; import picocli.CommandLine.*; class Sample { " + member + " }");
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        StringWriter messages = new StringWriter();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
            JavaCompiler.CompilationTask task = compiler.getTask(
                    messages,
                    files,
                    null,
                    List.of("-proc:only", "-s", folder.toString()),
                    null,
                    files.getJavaFileObjects(source));
            task.setProcessors(List.of(new BindingProcessor()));
            assertThat(task.call()).isFalse();
        }
        assertThat(messages.toString()).contains("the generated parser does not support " + feature);
    }
}
