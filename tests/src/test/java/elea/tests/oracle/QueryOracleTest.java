package elea.tests.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import elea.frontend.Models;
import elea.frontend.ParsedModel;
import elea.frontend.source.Source;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryOracleTest {
    /** A sender leaves after 1 to 4 units. The receiver joins only after 2, and then stops time before 3 more. */
    private static final String BROADCAST = """
            clock x, y; broadcast chan b; int n;
            process S() { state a { x <= 4 }, done; init a; trans a -> done { guard x >= 1; sync b!; assign y = 0; }; }
            process R() { state a, heard { y < 3 }; init a; trans a -> heard { guard x > 2; sync b?; assign n = 5; }; }
            system S, R;
            """;

    /** The channel u is taken at once. Then the high channel blocks the low one from time 2 on. */
    private static final String PRIORITIES = """
            clock x, y; urgent chan u; broadcast chan low, high; chan priority low < high;
            process S() {
                state a, b, l, h; init a;
                trans a -> b { sync u!; assign y = 0; }, b -> l { sync low!; assign y = 0; },
                      b -> h { guard x >= 2; sync high!; }, h -> h { };
            }
            process R() { state a; init a; trans a -> a { sync u?; }; }
            system S, R;
            """;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            E<> S.done && R.a && x - y > 2;  violated
            E<> S.done && R.a && x - y == 2; holds
            A[] deadlock imply S.done;       holds
            A<> S.done;                      holds
            A<> R.heard;                     violated
            E[] x < 7 && (S.a || R.heard);   holds
            E[] x < 2;                       violated
            R.heard --> y > 2;               holds
            R.heard --> y >= 3;              violated
            sup{R.heard}: x;                 <7
            inf{R.heard}: x;                 >2
            inf{S.done}: x;                  >=1
            sup{S.a}: x;                     <=4
            sup: x;                          unbounded
            sup{S.a && R.heard}: x;          none
            sup: n;                          <=5
            """)
    void aBroadcastSplitsOnTheReceiversGuard(String query, String expected) {
        assertThat(answer(BROADCAST, query)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            sup{S.a}: x;                 <=0
            sup{S.l && y == 0}: x;       <2
            E<> S.h && deadlock;         violated
            E[] !S.l && x <= 2;          holds
            E[] !S.l && x < 2;           violated
            """)
    void urgencyStopsTimeAndPrioritiesBlockSteps(String query, String expected) {
        assertThat(answer(PRIORITIES, query)).isEqualTo(expected);
    }

    private static String answer(String text, String query) {
        ParsedModel model = Models.parse(new Source("case.xta", text), Map.of());
        return new QueryOracle(new Regions(model, 1, 10_000))
                .answer(model.query(new Source("query", query).all()).get(0));
    }
}
