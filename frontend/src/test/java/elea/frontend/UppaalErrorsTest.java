package elea.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import elea.frontend.source.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UppaalErrorsTest {
    private static final String NAMES =
            "int count; const int K = 1; clock x; chan c; urgent chan u; typedef scalar[2] S; S s;"
                    + " int bump() { return count++; }";

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            guard cuont > 1;        => 3:7: `cuont` is not declared; did you mean `count`? (declared at m.xta:1:5)
            guard count = 1;        => 3:7: `count = 1` changes `count`, but a guard may change nothing; write `==` to compare
            guard bump() > 0;       => 3:7: `bump()` changes `count`, but a guard may change nothing
            guard x < 1 || x > 2;   => 3:16: the clock `x` stands in a disjunction of clock constraints, which a guard cannot hold; use one edge or location for each case; `x != 1` is `x < 1 || x > 1`
            guard deadlock;         => 3:7: `deadlock` can be used only in a query; ask `A[] not deadlock`
            guard s < s;            => 3:7: `s` is a scalar, but an integer is needed here; a scalar can only be assigned, be an index, or be compared by `==` and `!=` within its own set
            sync count!;            => 3:6: `count` is an integer, but a channel is needed here
            sync c;                 => 3:7: expected `?` or `!`, but found `;`
            sync c?count;           => 3:13: expected `:`, but found `;`; a channel carries no value; end with `?`, and pass the value in a global variable
            sync count ? c : u;     => 3:19: expected `?` or `!`, but found `;`
            assign K = 2;           => 3:8: `K` is a constant, but a variable is needed here
            assign count = x;       => 3:16: `x` is a clock, but an integer is needed here; a clock can be set, or be compared with an integer in a guard, an invariant or a query
            assign bump(1);         => 3:8: `bump` takes 0 arguments, but is given 1
            select i : int;         => 3:12: `int` has no bounded set of values to range over; use a type such as `int[0,3]`, or a scalar set
            """)
    void refusesALabel(String label, String expected) {
        assertThat(Fixtures.refusal("m.xta", Fixtures.edge(NAMES, label))).isEqualTo("m.xta:" + expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            int a; bool a;                       => 1:13: `a` is declared twice; the first declaration is at m.xta:1:5
            int[0,3] a = 4;                      => 1:14: the value 4 is outside the range 0..3 of `a`
            int[3,0] a;                          => 1:10: the range 3..0 of `a` is empty
            int a[2] = {1};                      => 1:12: `a` needs 2 values here, but is given 1
            int n = 2; int a[n];                 => 1:18: `n` is not constant, but its value is needed before the model runs
            const int N;                         => 1:11: the constant `N` has no value; give it one with `=`
            const int N = 1 / 0;                 => 1:15: division by zero
            clock x = -3;                        => 1:11: a clock cannot start at the negative value -3
            clock x, y = x;                      => 1:14: `x` is not constant, but its value is needed before the model runs
            int f(int n) { return f(n); }        => 1:23: the function `f` calls itself; functions cannot be recursive; use a loop
            void f() { while (true) break; }     => 1:25: `break` is not declared; UPPAAL's loops have no `break`; use the loop's condition, or `return`
            chan a; chan priority a < a;         => 1:27: the channel `a` is given two priorities
            /* open                              => 1:1: did not expect `/* open process Idle() { state A; init A; } system Idle;` here; this comment is never closed; end it with `*/`
            """)
    void refusesADeclaration(String declaration, String expected) {
        assertThat(Fixtures.refusal("m.xta", declaration + Fixtures.IDLE)).isEqualTo("m.xta:" + expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            system Tsak;                 => 2:8: there is no template named `Tsak`; did you mean `Task`?
            system Task;                 => 2:8: the parameter `n` of `Task` has no argument, and no bounded set of values to range over; list an instantiation such as `Task1 = Task(...);` in its place
            A = Task(); system A;        => 2:5: `Task` takes 1 argument, but is given 0
            A = Task(1); system A, A;    => 2:24: `A` is on the `system` line twice; give a second process its own name, as in `Other = A();`
            A = Task(1);                 => 2:13: the model has no `system` line; a model ends with the list of its processes, as in `system P, Q;`
            typedef int T; T v; A = Task(v); system A; => 1:18: the parameter `n` takes a constant, but is given `v`; write `&n` to pass a variable, a clock or a channel by reference
            """)
    void refusesASystem(String system, String expected) {
        assertThat(Fixtures.refusal("m.xta", "process Task(int n) { state A; init A; }\n" + system))
                .isEqualTo("m.xta:" + expected);
    }

    @Test
    void listsEachFeatureThatIsOutOfScopeWithItsFirstLine() {
        assertThat(Fixtures.refusal("m.xta", """
                import "lib.so" { int outside(); };
                double d; clock x; urgent chan u;
                process P() {
                    state A { x' == 0 && outside() > 0 && d < 1 }; init A;
                    trans A -> A { guard x > 1; sync u!; assign d = 0.5; };
                }
                system P;"""))
                .startsWith(
                        "m.xta:1:1: Elea does not support external functions (`import`) (line 1),"
                                + " a dependence on a `double` that changes or is no integer (line 4) or a clock guard on an urgent channel (line 5);");
    }

    @Test
    void showsTheLineWithTheMistakeMarked() {
        assertThatThrownBy(() -> Fixtures.xta(Fixtures.edge("int count;", "  guard cuont > 1;")))
                .isInstanceOfSatisfying(
                        InputException.class,
                        e -> assertThat(e.diagnostic().render()).isEqualTo("""
                        m.xta:3:9: error: `cuont` is not declared
                            guard cuont > 1;
                                  ^^^^^
                        help: did you mean `count`? (declared at m.xta:1:5)"""));
    }
}
