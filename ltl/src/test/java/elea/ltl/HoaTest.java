package elea.ltl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import elea.frontend.source.InputException;
import elea.frontend.source.Source;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HoaTest {
    private static Specification read(String hoa) {
        return Specification.automaton(new Source("bad.hoa", hoa), List.of(), Samples.vocabulary());
    }

    /** The header and the body go between fixed parts, in which the propositions are b and a. */
    private static String automaton(String header, String body) {
        return "HOA: v1 AP: 2 \"b\" \"\\a\" " + header + " --BODY-- " + body + " --END--";
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            GF a & GF b ; Start: 0 Acceptance: 2 (Inf(1) & t) & Inf(0) ; State: 0 0 0 {0} 0 {1} 0 {0 1}
            G(b & !a)   ; Start: 0 Acceptance: 0 t                     ; State: 0 1 0 1 1
            GF a        ; Start: 0 Start: 1 Acceptance: 1 Inf(0)       ; State: [1] 0 {0} 0 1 State: [!1] 1 "no" 0 1
            GF !a       ; Start: 7 Acceptance: 3 Inf(!2)               ; State: 7 [1] 7 {2} [!1] 7 {0}
            G(a | !b)   ; Alias: @b 0 Alias: @ok !(@b&!1) | f Start: 0 Acceptance: 0 t ; State: 0 [@ok] 0
            a U b       ; Start: 0 /* x /* y */ */ mine: t 3 "z" Acceptance: 1 Inf(0) ; State: 1 {0} [t] 1 State: 0 [0] 1 [1] 0
            G a         ; Start: 0 properties: !colored complete spot.highlight.edges: 1 2 tool.x: a.b Alias: @p.a 1 Acceptance: 0 t ; State: 0 [@p.a] 0
            false       ; Start: 0 Acceptance: 0 f                     ; State: 0 [t] 0
            false       ; States: 1 Acceptance: 0 t                    ; State: 0 [t] 0
            """)
    void readsEveryForm(String formula, String header, String body) {
        BoundAutomaton read = Samples.violations(read(automaton(header, body)));
        BoundAutomaton expected = Samples.violations(
                Specification.read(Samples.text("!(" + formula + ")"), List.of(), Samples.vocabulary()));
        Random random = new Random(7);
        for (int i = 0; i < 200; i++) {
            Lasso word = Lasso.random(random, 2);
            assertThat(word.isAcceptedBy(read)).as("%s", word).isEqualTo(word.isAcceptedBy(expected));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            acc-name: Rabin 1 Acceptance: 2 Fin(0) & Inf(1) ; State: 0 ; Rabin acceptance with `Fin` is not supported
            Acceptance: 2 Inf(0) | Inf(1) ; State: 0              ; a disjunction is not supported
            Acceptance: 1 Inf(1)          ; State: 0              ; no acceptance set 1
            Acceptance: 1 0               ; State: 0              ; is no acceptance condition
            Start: 0                      ; State: 0              ; lacks `Acceptance:`
            Start: 0&1 Acceptance: 0 t    ; State: 0              ; alternating
            Acceptance: 0 t               ; State: 0 [t] 0&1      ; alternating
            States: 1 Acceptance: 0 t     ; State: 0 [t] 1        ; no state 1
            Acceptance: 0 t               ; State: 0 [2] 0        ; no proposition 2
            Acceptance: 0 t               ; State: 0 [t] 0 {0}    ; no acceptance set 0
            Acceptance: 0 t               ; State: 0 [@x] 0       ; `@x` is not defined
            Acceptance: 0 t               ; State: 0 [Inf(0)] 0   ; cannot stand in a label
            Acceptance: 0 t               ; State: 0 0 0 0        ; needs 2^2 edges
            Acceptance: 0 t               ; State: 0 [t] 0 0      ; some have none
            Acceptance: 0 t               ; State: [0] 0 [t] 0    ; so has its state
            Acceptance: 0 t               ; State: 0 State: 0     ; listed twice
            Acceptance: 0 t               ; State: 99999999999    ; does not fit
            Acceptance: 0 t               ; State: 0 [0 & ] 0     ; expected a Boolean expression
            Acceptance: 0 t               ; State: 0 --ABORT--    ; gave it up
            Acceptance: 0 t               ; State: 0 /* open      ; never closed
            Acceptance: 0 t               ; --END-- HOA: v1       ; one automaton at a time
            Acceptance: 0 t AP: 0         ; State: 0              ; occurs twice
            Acceptance: 0 t Colours: 2    ; State: 0              ; `Colours:` is unknown
            Acceptance: 0 t Alias: @x t Alias: @x f ; State: 0    ; defined twice
            """)
    void refusesByName(String header, String body, String words) {
        assertThatThrownBy(() -> read(automaton(header, body)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("bad.hoa:1:")
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            never { }                                             ; starts with `HOA: v1`
            HOA: v2 Acceptance: 0 t --BODY-- --END--              ; version `v2`
            HOA: v1 AP: 2 "a" Acceptance: 0 t --BODY-- --END--    ; announces 2 propositions
            HOA: v1 AP: 1 "zz" Acceptance: 0 t --BODY-- --END--   ; bad.hoa:1:16: no name `zz`
            HOA: v1 Acceptance: 0 t --BODY-- State: 0             ; cut short
            """)
    void refusesABadFrame(String hoa, String words) {
        assertThatThrownBy(() -> read(hoa)).hasMessageContaining(words);
    }
}
