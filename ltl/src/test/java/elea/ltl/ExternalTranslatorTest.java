package elea.ltl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import elea.frontend.source.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shell scripts stand in for a translator. */
@DisabledOnOs(OS.WINDOWS)
class ExternalTranslatorTest {
    @TempDir
    Path folder;

    private BoundAutomaton translate(String formula, String script, Duration limit) throws IOException {
        Path program = Files.writeString(folder.resolve("my translator.sh"), script);
        return translateWith(formula, Translator.external("sh '" + program + "' --formula=%f", limit));
    }

    private static BoundAutomaton translateWith(String formula, Translator translator) {
        return Specification.read(Samples.text(formula), List.of(), Samples.vocabulary())
                .instances()
                .get(0)
                .violations(translator);
    }

    @Test
    void passesTheFormulaAndBindsThePropositionsByName() throws IOException {
        Path seen = folder.resolve("seen");
        String hoa = Translations.print(Samples.text("!(G p1 | F p0)"), Format.HOA, true)
                .text();
        String script = "printf %s \"$1\" > '" + seen + "'\ncat <<'END'\n" + hoa + "END\n";
        BoundAutomaton bad = translate("F c | G a", script, Duration.ofMinutes(1));
        assertThat(Files.readString(seen)).isEqualTo("--formula=(true & (! ((F p0) | (G p1))))");
        assertThat(new Lasso(List.of(1, 0), List.of(1, 1), 1).isAcceptedBy(bad)).isTrue();
        assertThat(new Lasso(List.of(1), List.of(1), 0).isAcceptedBy(bad)).isFalse();
        assertThat(new Lasso(List.of(4, 0), List.of(1, 1), 1).isAcceptedBy(bad)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            G a      # echo no licence >&2; exit 3 # failed with exit status 3: no licence
            G a      # echo hello                  # printed no usable HOA automaton
            G a      # true                        # printed no usable HOA automaton
            G a      # yes                         # more than the limit of 32 MB
            G a      # echo 'HOA: v1 AP: 1 "q" Acceptance: 0 t --BODY-- --END--' # `q` is no atom of the formula
            G[<2] a  # true                        # cannot take the time bound of `G[<2] a`
            """)
    void explainsFailures(String formula, String script, String words) {
        assertThatThrownBy(() -> translate(formula, script, Duration.ofMinutes(1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void stopsAProgramThatDoesNotEnd() {
        assertThatThrownBy(() -> translate("G a", "sleep 600", Duration.ofMillis(100)))
                .hasMessageContaining("timed out");
    }

    @Test
    void explainsABadCommand() {
        Duration limit = Duration.ofMinutes(1);
        Translator missing = Translator.external("'" + folder.resolve("missing") + "' %f", limit);
        assertThatThrownBy(() -> translateWith("G a", missing)).hasMessageContaining("cannot start the translator");
        assertThatThrownBy(() -> Translator.external("ltl2tgba", limit)).hasMessageContaining("lacks `%f`");
        assertThatThrownBy(() -> Translator.external("ltl2tgba '%f", limit)).hasMessageContaining("never closed");
    }
}
