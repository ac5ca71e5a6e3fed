package elea.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Input far beyond each limit, in a JVM that has neither the heap nor the time to read it all. */
class InputLimitsTest {
    private static final int FAR = 2_000_000;
    private static final String NESTED = "(".repeat(FAR) + "n" + ")".repeat(FAR);
    private static final String CHAIN = "n" + "+n".repeat(FAR);

    @TempDir
    Path folder;

    private final List<String> lines = new ArrayList<>();
    private final List<String> limits = new ArrayList<>();

    private static String tchecker(String more) {
        return "system:s\nevent:e\nint:1:0:1:0:n\nprocess:P\nlocation:P:l{initial:}\n" + more;
    }

    private static String xta(String declarations, String edge) {
        return "clock x; int n; %s process P() { state a; init a; trans a -> a { %s }; } system P;"
                .formatted(declarations, edge);
    }

    private static String hoa(String body) {
        return "HOA: v1\nStart: 0\nAP: 1 \"n\"\nAcceptance: 1 Inf(0)\n--BODY--\n" + body + "\n--END--\n";
    }

    private void expect(String limit, String line) {
        limits.add(limit);
        lines.add(line);
    }

    private String file(String text) throws IOException {
        return Files.writeString(folder.resolve("input" + lines.size()), text)
                .getFileName()
                .toString();
    }

    private void model(String limit, String text) throws IOException {
        expect(limit, "check " + file(text) + " --query 'A[] true'");
    }

    private void property(String limit, String option, String text) throws IOException {
        expect(limit, "check small.tck " + option + " " + file(text));
    }

    private void addModels() throws IOException {
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("huge").toFile(), "rw")) {
            sparse.setLength(300L << 20);
        }
        expect("file size limit", "check huge");
        expect("file size limit", "check small.tck --ltl-file huge");
        model("nesting limit", tchecker("edge:P:l:l:e{provided:" + NESTED + "}"));
        model("nesting limit", xta("", "guard " + NESTED + ";"));
        model("nesting limit", "<nta>" + "<a>".repeat(FAR));
        model("operator chain limit", tchecker("edge:P:l:l:e{provided:" + CHAIN + "}"));
        model("operator chain limit", xta("", "guard " + CHAIN + ";"));
        model("operator chain limit", xta("", "guard " + "!".repeat(FAR) + "n;"));
        model("clocks limit", tchecker("clock:2000000000:y"));
        model("clocks limit", xta("clock y[100000];", ""));
        model("array cells limit", xta("int a[100000][100000];", ""));
        model("clock constant limit", xta("", "guard x < 2000000000;"));
        model("expansion limit", xta("", "select i : int32_t;"));
        model("loop turns", xta("void f() { while (true) n = 1; }", "assign f();"));
    }

    private void addProperties() throws IOException {
        property("nesting limit", "--queries", "E<> " + NESTED);
        property("nesting limit", "--automaton", hoa("State: 0 [" + NESTED.replace('n', '0') + "] 0"));
        property("nesting limit", "--ltl-file", "X ".repeat(100_000) + "n");
        property("formula length limit", "--ltl-file", "n U ".repeat(FAR) + "n");
        property("clock constant limit", "--ltl-file", "F[<=2000000000] n");
        property("10,000 states", "--automaton", hoa(each(300_000, "State: %d [0] 0", "\n")));
        expect("10,000 states", "translate '" + each(20, "G(a%d -> X X b%1$d)", " & ") + "'");
    }

    private static String each(int count, String format, String separator) {
        return IntStream.range(0, count).mapToObj(format::formatted).collect(Collectors.joining(separator));
    }

    @Test
    @Timeout(120)
    void eachIsRefusedByItsNameInASmallHeap() throws Exception {
        Files.writeString(folder.resolve("small.tck"), tchecker(""));
        addModels();
        addProperties();
        Files.write(folder.resolve("lines"), lines);
        Run.launcher(folder);
        List<JsonNode> replies =
                Run.shell(folder, "ELEA_JAVA_OPTS=-Xmx192m ./elea batch lines").jsonLines();
        assertThat(replies).hasSameSizeAs(lines);
        for (int i = 0; i < lines.size(); i++) {
            assertThat(replies.get(i).at("/error/message").asText())
                    .as(lines.get(i))
                    .contains(limits.get(i));
            assertThat(replies.get(i).get("exit").asInt()).isEqualTo(2);
        }
    }
}
