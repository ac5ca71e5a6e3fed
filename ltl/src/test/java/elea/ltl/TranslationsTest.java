package elea.ltl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import elea.frontend.source.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TranslationsTest {
    private static Translations.Printed print(String formula, Format format) {
        return Translations.print(Samples.text(formula), format, false);
    }

    @ParameterizedTest
    @CsvSource({
        "false, 0, 0",
        "G a & F !a, 0, 0",
        "G a, 1, 0",
        "a U b, 2, 1",
        "(a U b) | G a, 2, 0",
        "G(a -> F b), 2, 1",
        "GF a | GF b, 1, 1",
        "GF a & GF(a & b), 1, 1",
        "FG a & FG b & FG c, 2, 1",
        "GF(a & XF b), 1, 2",
        "F(a & GF b) & XXGF c, 2, 2"
    })
    void automataAreSmall(String formula, int states, int sets) {
        Translations.Printed printed = print(formula, Format.HOA);
        assertThat(List.of(printed.states(), printed.sets())).containsExactly(states, sets);
    }

    @Test
    void recurrencesShareOneState() {
        Translations.Printed printed = print(Samples.repeat("GF a#", 20, " & "), Format.HOA);
        assertThat(List.of(printed.states(), printed.edges(), printed.sets())).containsExactly(1, 21, 20);
    }

    @Test
    void moreSetsThanFitInALongBecomeStates() {
        Translations.Printed printed = print(Samples.repeat("GF a#", 70, " & "), Format.HOA);
        assertThat(printed.sets()).isOne();
        assertThat(printed.states()).isBetween(70, 71);
    }

    @Test
    void aHugeAutomatonIsRefused() {
        assertThatThrownBy(() -> print(Samples.repeat("F a#", 30, " & "), Format.HOA))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("limit of 10,000 states");
    }

    @Test
    void labelsStayFactored() {
        assertThat(print("G(" + Samples.repeat("(a# | b#)", 40, " & ") + ")", Format.HOA)
                        .text())
                .contains("[(0 | 1)&(2 | 3)&(4 | 5)&");
    }

    @Test
    void printsHoa() {
        assertThat(print("a U n > 0", Format.HOA).text()).isEqualTo("""
                HOA: v1
                name: "a U n > 0"
                States: 2
                Start: 0
                AP: 2 "a" "n > 0"
                acc-name: Buchi
                Acceptance: 1 Inf(0)
                properties: trans-labels explicit-labels trans-acc
                --BODY--
                State: 0
                [1] 1
                [0&!1] 0
                State: 1
                [t] 1 {0}
                --END--
                """);
    }

    @Test
    void printsANeverClaim() {
        assertThat(print("a U n > 0", Format.NEVER).text()).isEqualTo("""
                never { /* a U n > 0 */
                state_0:
                  if
                  :: ((n > 0)) -> goto accept_1
                  :: (a && !(n > 0)) -> goto state_0
                  fi;
                accept_1:
                  if
                  :: (true) -> goto accept_1
                  fi;
                }
                """);
    }

    @Test
    void onlyDotShowsClocks() {
        assertThat(print("F[<=5] a", Format.DOT).text()).contains("x0: F[<=5] a", "!a, x0:=0", "a, x0<=5");
        assertThatThrownBy(() -> print("F[<=5] a", Format.HOA)).hasMessageContaining("--format dot");
    }
}
