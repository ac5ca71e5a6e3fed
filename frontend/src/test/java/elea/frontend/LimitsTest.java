package elea.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import elea.frontend.network.Query;
import elea.frontend.source.Limit;
import elea.frontend.source.Sources;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
    private static final String TCHECKER =
            "system:s\nevent:e\nclock:1:x\nint:1:0:1:0:n\nprocess:P\nlocation:P:l{initial:}\n";

    private static String nested(int depth) {
        return "(".repeat(depth) + "n" + ")".repeat(depth);
    }

    static Stream<Arguments> beyondALimit() {
        return Stream.of(
                Arguments.of(Limit.NESTING, TCHECKER + "edge:P:l:l:e{provided:" + nested(1_100) + "}"),
                Arguments.of(Limit.NESTING, Fixtures.edge("int n;", "guard " + nested(1_100) + ";")),
                Arguments.of(Limit.NESTING, "void f() { " + "if (true) ".repeat(1_100) + "; }" + Fixtures.IDLE),
                Arguments.of(Limit.NESTING, "<nta>" + "<a>".repeat(1_100)),
                Arguments.of(Limit.OPERATOR_CHAIN, TCHECKER + "edge:P:l:l:e{provided:n" + "+n".repeat(10_100) + "}"),
                Arguments.of(Limit.OPERATOR_CHAIN, Fixtures.edge("int n;", "guard n" + "+n".repeat(10_100) + ";")),
                Arguments.of(Limit.CLOCKS, TCHECKER + "clock:15000:y"),
                Arguments.of(Limit.CLOCKS, "clock x[15001];" + Fixtures.IDLE),
                Arguments.of(Limit.ARRAY_CELLS, TCHECKER + "int:2000000000:0:1:0:a"),
                Arguments.of(Limit.ARRAY_CELLS, "int a[100000][100000];" + Fixtures.IDLE),
                Arguments.of(Limit.CLOCK_CONSTANT, TCHECKER + "edge:P:l:l:e{provided:x<1073741825}"),
                Arguments.of(Limit.CLOCK_CONSTANT, Fixtures.edge("clock x;", "assign x = 1073741825;")),
                Arguments.of(
                        Limit.PROCESSES,
                        "process P(const int[0,200] i, const int[0,200] j) { state A; init A; } system P;"),
                Arguments.of(
                        Limit.PAIRS,
                        "chan c, d; process P(const int[1,9000] i) { state A; init A; trans A -> A { sync c!; }, A -> A { sync c?; },"
                                + " A -> A { sync d!; }, A -> A { sync d?; }; } system P;"),
                Arguments.of(
                        Limit.EDGES,
                        "chan c[1000]; int[0,999] v; process P(const int[1,2001] i) { state A; init A; trans A -> A { sync c[v]!; assign v = i % 1000; }; } system P;"),
                Arguments.of(Limit.EXPANSION, Fixtures.edge("", "select i : int32_t;")),
                Arguments.of(
                        Limit.CONSTANT_STEPS,
                        "int f() { while (true) ; return 0; } const int N = f();" + Fixtures.IDLE));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("beyondALimit")
    void refusesByTheNameOfTheLimit(Limit limit, String model) {
        assertThat(Fixtures.refusal("model", model)).contains("this is beyond " + limit);
    }

    @Test
    void readsWhatIsJustWithinTheLimits() {
        String guard = nested(990) + "+n".repeat(9_000);
        assertThat(Fixtures.model("m.tck", TCHECKER + "clock:14999:y\nedge:P:l:l:e{provided:" + guard + "}")
                        .network()
                        .clocks())
                .hasSize(15_000);
        ParsedModel model =
                Fixtures.xta(Fixtures.edge("int n; clock x;", "guard x < 1073741824 && " + guard + "; assign n = 1;"));
        assertThat(model.query(Fixtures.text("E<> " + guard))).singleElement().isInstanceOf(Query.Possibly.class);
    }

    @Test
    void refusesAHugeFileUnread(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("huge.tck");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limit.FILE_SIZE.maximum() + 1L);
        }
        assertThat(Fixtures.refusal(() -> Models.parse(Sources.read(file), Map.of())))
                .endsWith("it is beyond " + Limit.FILE_SIZE);
    }
}
