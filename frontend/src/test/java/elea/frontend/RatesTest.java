package elea.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RatesTest {
    private static String model(String invariant) {
        return "clock x, y[2]; int[0,1] n;\nprocess P() { state A {\n" + invariant
                + "\n}; init A; trans A -> A { assign n = 1; }; } system P;";
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            x' == 0                              => x'==0
            1 == x'                              => x'==1
            y[1]' == n                           => y[1]'==n
            """)
    void readsARate(String invariant, String expected) {
        ParsedModel model = Fixtures.xta(model(invariant));
        assertThat(Fixtures.firstInvariant(model)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            x' == 2               => 3:7: the rate of `x` is 2, but a rate must be 0 or 1
            x' == -1              => 3:7: the rate of `x` is -1, but a rate must be 0 or 1
            !(x' == 0)            => 3:3: the rate `x' == 0` cannot be negated
            x' == 0 imply n       => 3:1: the rate `x' == 0` cannot be negated
            x' <= 1               => 3:1: the rate `x'` cannot stand here
            x' == y[0]'           => 3:7: the rate `y[0]'` cannot stand here
            x' == 0 || x < 1      => 3:1: the rate `x' == 0` cannot stand in a disjunction
            x < 1 || x' == 0      => 3:10: the rate `x' == 0` cannot stand in a disjunction
            (x' == 0) + 1         => 3:2: the rate `x' == 0` cannot be used as a number
            n' == 0               => 3:1: `n` is an integer, but a clock is needed here
            """)
    void refusesARateThatMeansNothing(String invariant, String expected) {
        assertThat(Fixtures.refusal("m.xta", model(invariant))).startsWith("m.xta:" + expected);
    }

    @Test
    void refusesARateOutsideInvariants() {
        assertThat(Fixtures.refusal("m.xta", Fixtures.edge("clock x;", "guard x' == 0;")))
                .contains("cannot stand in a guard");
        assertThat(Fixtures.refusal("m.xta", Fixtures.edge("clock x;", "assign x' == 0;")))
                .contains("the rate `x' == 0` cannot");
    }
}
