package elea.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Arrays of channels and crowds of receivers. The independent checker, which lists every vector, confirms each verdict. */
class LargeChannelsTest {
    @TempDir
    Path folder;

    private Run check(String model, String... queries) throws IOException {
        Path file = Files.writeString(folder.resolve("model.xta"), model);
        Files.writeString(folder.resolve("model.q"), String.join("\n", queries));
        return Run.elea("check", file, "--certify", "--threads", 1, "--json");
    }

    @Test
    void findsEachCellThatAnIndexNames() throws IOException {
        Run run = check("""
                chan c[int[-20, 99]]; int[-20, 99] v = -20, w = 19, got;
                process S() { state a; init a; trans
                    a -> a { guard v < 19; sync c[v]!; assign v++; }, a -> a { guard w > -20; sync c[w]!; assign w--; },
                    a -> a { sync c[7]!; }; }
                process R() { state a; init a; trans a -> a { select i : int[-20, 99]; guard i != 10; sync c[i]?; assign got = i; }; }
                system S, R;
                """, "E<> v == 10 && w == 10", "A[] v <= 10 && w >= 10", "E<> got == 7 && v == -20");
        assertThat(run.each("verdict")).containsOnly("holds").hasSize(3);
        assertThat(run.each("certified")).containsOnly("true");
    }

    @Test
    void meetsTheFaultOfAGuardWhoseOwnCellHasNoPartner() throws IOException {
        Run run = check("""
                chan c[120]; int[0, 119] v; int d;
                process S() { state a; init a; trans a -> a { guard 1 / d > 0; sync c[v]!; assign v = 1, d = 1; }; }
                process R() { state a; init a; trans a -> a { sync c[5]?; }; }
                system S, R;
                """, "A[] v == 0");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.json().at("/error/message").asText()).contains("zero");
    }

    @ParameterizedTest
    @CsvSource({
        "chan, 1, holds",
        "broadcast chan, 119, holds",
        "urgent chan, 1, violated",
        "urgent broadcast chan, 119, violated"
    })
    void aCrowdSynchronisesWithAllButTheSender(String type, int receivers, String waits) throws IOException {
        Run run = check(
                """
                %s c; int n; bool sent; clock x;
                process P(const int[1, 120] i) { state a, b, heard; init a; trans
                    a -> b { guard !sent && i %% 60 == 0; sync c!; assign sent = true; }, a -> heard { sync c?; assign n++; }; }
                system P;
                """.formatted(type),
                "E<> P(60).b && P(120).heard",
                "E<> P(120).b && P(1).heard",
                "A[] n == (sent ? %d : 0)".formatted(receivers),
                "E<> !sent && x > 0");
        assertThat(run.each("verdict")).containsExactly("holds", "holds", "holds", waits);
        assertThat(run.each("certified")).containsOnly("true");
    }
}
