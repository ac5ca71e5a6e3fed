package elea.tests.cli;

import static elea.tests.cli.Run.elea;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs whose times are far above any constant. The clock {@code t} is never reset, and so holds the whole time. */
class LongRunTest {
    private static final long CONSTANT = 1L << 30;

    @TempDir
    Path folder;

    private Path model(int steps, String rest) throws IOException {
        return Files.writeString(
                folder.resolve("long.tck"), """
                system:s
                event:e
                clock:1:x
                clock:1:t
                int:1:0:%1$d:0:i
                process:P
                location:P:a{initial: : invariant: x<=%2$d}
                """.formatted(steps, CONSTANT) + rest.formatted(steps, CONSTANT));
    }

    private Path waiting(int steps) throws IOException {
        return model(steps, "edge:P:a:a:e{provided: x==%2$d && i<%1$d : do: x=0; i=i+1}\n");
    }

    private static JsonNode result(Run run) {
        return run.json().get("results").get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "E<> i == 3000, holds",
        "E<> i == 3000 && t - x > 5, holds",
        "A[] i < 3000 || t < 7, violated",
        "A[] not deadlock, violated",
        "sup: i, holds",
        "A<> i < 0, violated",
        "E[] i >= 0, holds",
        "i == 2999 --> i == 0, violated"
    })
    void aQueryGetsItsExactTrace(String query, String verdict) throws IOException {
        JsonNode result = result(elea("check", waiting(3000), "--query", query, "--json"));
        assertThat(result.get("verdict").asText()).isEqualTo(verdict);
        assertThat(result.at("/trace/steps/2999/time").asLong()).isEqualTo(3000 * CONSTANT);
    }

    @ParameterizedTest
    @CsvSource({"3000, E<> i == 3000", "3000, A[] i <= 3000", "140000, E<> i == 140000"})
    void itsEvidenceIsCertified(int steps, String query) throws IOException {
        Run run = elea("check", waiting(steps), "--query", query, "--certify");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("holds", "certified").doesNotContain("uncertified");
    }

    @Test
    void aLongLoopIsACounterexample() throws IOException {
        Path model = model(3000, "edge:P:a:a:e{provided: x==%2$d : do: x=0; i=(i+1)%%%1$d}\n");
        JsonNode result = result(elea("check", model, "--ltl", "F G i > 0", "--certify", "--json"));
        assertThat(result.get("verdict").asText()).isEqualTo("violated");
        assertThat(result.get("certified").asBoolean()).isTrue();
        assertThat(result.at("/trace/steps/2999/time").asLong()).isEqualTo(3000 * CONSTANT);
    }

    /** Each turn needs {@code t} to start above 2^41, which no packed constraint can say. */
    @Test
    void aLoopMayDrainAClockThatItHasFilled() throws IOException {
        Path model = model(3000, """
                location:P:b{urgent:}
                edge:P:a:a:e{provided: x==%2$d && i<%1$d : do: x=0; i=i+1}
                edge:P:a:b:e{provided: i==%1$d && x==0}
                edge:P:b:b:e{provided: i>0 : do: t=t+-%2$d; i=i-1}
                edge:P:b:a:e{provided: i==0}
                """);
        JsonNode result = result(elea("check", model, "--ltl", "F G P.a", "--json"));
        assertThat(result.get("verdict").asText()).isEqualTo("violated");
    }

    /** Many steps within one time unit need a fine denominator, over which the late times are too large. */
    @Test
    void timesBeyond64BitsAreRefused() throws IOException {
        Path model = model(30_000, """
                location:P:b{invariant: t<1}
                edge:P:a:a:e{provided: x==%2$d && i<%1$d : do: x=0; i=i+1}
                edge:P:a:b:e{provided: i==%1$d : do: x=0; t=0}
                edge:P:b:b:e{provided: x>0 && i>0 : do: x=0; i=i-1}
                """);
        Run run = elea("check", model, "--query", "E<> P.b && i == 0", "--json");
        assertThat(run.status()).isEqualTo(3);
        assertThat(result(run).get("reason").asText()).contains("do not fit into 64 bits");
    }

    @Test
    void aSavedCertificateWhoseBoundsOverflowIsRejected() throws IOException {
        Path model = waiting(1);
        Path file = folder.resolve("saved.evidence");
        elea("check", model, "--query", "A[] t - x >= 0", "--evidence", file);
        assertThat(elea("certify", model, file).status()).isZero();
        String chain = "[\"zone\",[1,%1$d,1,null,1,%1$d,null,null,1]]".formatted(-(1L << 61));
        Files.writeString(file, Files.readString(file).replaceFirst("\\[\"zone\",.*", chain));
        Run run = elea("certify", model, file);
        assertThat(run.status()).isNotZero();
        assertThat(run.out() + run.err()).contains("too large for exact arithmetic");
    }

    @Test
    void aSavedTraceWhoseDelaysOverflowIsRejected() throws IOException {
        Path model = Files.writeString(folder.resolve("untimed.tck"), """
                system:s
                event:e
                int:1:0:2:0:i
                process:P
                location:P:a{initial:}
                edge:P:a:a:e{provided: i<2 : do: i=i+1}
                """);
        Path file = folder.resolve("saved.evidence");
        elea("check", model, "--query", "E<> i == 2", "--evidence", file);
        assertThat(elea("certify", model, file).status()).isZero();
        Files.writeString(file, Files.readString(file).replace("[\"step\",0,", "[\"step\"," + (1L << 62) + ","));
        Run run = elea("certify", model, file);
        assertThat(run.status()).isNotZero();
        assertThat(run.out() + run.err()).contains("too large for exact arithmetic");
    }
}
