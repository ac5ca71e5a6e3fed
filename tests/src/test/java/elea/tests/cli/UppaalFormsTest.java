package elea.tests.cli;

import static elea.tests.cli.Run.elea;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The forms of UPPAAL's language whose meaning reaches beyond reading. */
class UppaalFormsTest {
    /** Each update appends a digit to `log`. One step of each kind is possible, and `R(1)` joins no broadcast. */
    private static final String HOOKS = """
            int[0,999999] log; chan c; broadcast chan all[2], unheard;
            void note(int digit) { log = 10 * log + digit; }
            before_update { log = 0, note(1) }
            after_update { note(9) }
            process S() {
                state A, Alone, Paired, Heard, Unheard; init A;
                trans A -> Alone { assign note(2); }, A -> Paired { sync c!; assign note(2); },
                    A -> Heard { sync all[log + 1]!; assign note(2); }, A -> Unheard { sync unheard!; assign note(2); };
            }
            process R(const int[0,2] i) {
                state A; init A;
                trans A -> A { guard i == 0; sync c?; assign note(3); },
                    A -> A { guard i != 1; sync all[1]?; assign note(4 + i); };
            }
            system R, S;""";

    private static final String STARTED = """
            const int C[2] = {3, 4};
            struct { clock x; int n; } r = { C[0], 1 }; clock y[2] = {0, 5}, held = 2;
            process P() { state A { r.x <= 7 && held' == 0 }, B; urgent B; init A; trans A -> B { guard y[1] >= 8; }; }
            system P;""";

    @TempDir
    Path folder;

    private Path model(String text) throws IOException {
        return Files.writeString(folder.resolve("m.xta"), text);
    }

    @ParameterizedTest
    @CsvSource({"Alone, 129", "Paired, 1239", "Heard, 12469", "Unheard, 129"})
    void hooksRunOnceAroundEachStep(String location, int log) throws IOException {
        Run run = elea(
                "check",
                model(HOOKS),
                "--query",
                "E<> S." + location,
                "--query",
                "A[] S." + location + " imply log == " + log,
                "--certify",
                "--report",
                folder.resolve("page.html"));
        assertThat(run.status()).as(run.toString()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            A[] r.x >= 3 && y[1] - y[0] == 5 && held == 2 ; 0
            E<> P.B && y[0] == 3                          ; 0
            E<> P.B && y[0] < 3                           ; 1
            E<> y[0] > 4                                  ; 1
            """)
    void clocksStartAtTheirInitialValues(String query, int status) throws IOException {
        Run run = elea("check", model(STARTED), "--query", query, "--certify");
        assertThat(run.status()).as(run.toString()).isEqualTo(status);
    }

    @Test
    void evidenceCarriesTheCellsThatWereSet() throws IOException {
        Path model = model(STARTED);
        Path evidence = folder.resolve("saved.evidence");
        Run check = elea("check", model, "--set", "C[0]=1", "--query", "E<> y[0] == 6", "--evidence", evidence);
        assertThat(check.status()).as(check.toString()).isZero();
        Run certify = elea("certify", model, evidence);
        assertThat(certify.status()).as(certify.toString()).isZero();
        assertThat(certify.out() + certify.err()).contains("--set C[0]=1");
    }
}
