package elea.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import elea.frontend.network.Query;
import elea.frontend.source.UnsupportedProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RealsTest {
    private static final String NAMES = """
            double d, ds[2]; hybrid clock h; clock x; int[0,3] n, m, a[4]; chan c[4]; const string s = "unused";
            int id(int v) { return v; }
            double bump() { n = 1; return 0.5; }
            void early() { if (d > 1) return; m = 1; }
            void late() { n = 1; if (d > 1) return; m = 1; }
            void turns() { for (i : int[0,1]) { m = i; if (d > 1) return; } }
            void delayed() { int u, v; for (i : int[0,2]) { m = u; u = v; v = fint(d); } }
            void count() { while (d > 1) { d = d / 2; m = 1; } }
            void local() { double t = bump(); }
            void set(int[0,3] &v) { v = fint(d); }
            void zero(clock &y) { y = 0; }
            void scale(double &v) { v = v * 2; }
            bool large() { if (d > 1) return true; return false; }
            """;

    private static String loop(String invariant, String guard, String update) {
        return NAMES + "process P() { state A {" + invariant + "}; init A; trans A -> A { guard " + guard
                + "; }, A -> A { assign " + update + ", d = d + 1, ds[0] = d; }; } system P;";
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            const int N = 3;                                    => fint(2.5 * N)                  => 7
            const double r = 1 / 2;                             => fint(10 * r)                   => 0
            const double r = 1;                                 => fint(10 * (r / 2))             => 5
            const bool b = true;                                => fint(10 * ((b ? 1 : 2.5) / 2)) => 5
            const double t[2] = {0.5, -1.5};                    => fint(t[1]) + fint(round(t[1])) => -3
            const struct { int k; double w; } r = {2, 0.25};    => fint(r.k / r.w)                => 8
            const double a[2] = {1, 2}; const double b[2] = a;  => fint(b[1])                     => 2
            double half(double v) { return v / 2; }             => fint(half(9))                  => 4
            int ticks(double v) { const double k = v * 4; return fint(k); } => ticks(0.5) + ticks(1.5) => 8
            const int N = 8;                                    => fint(log2(N) + log(1000) + sqrt(4) + pow(2, N)) => 264
            const int N = 2;                                    => (N < 2.5) + (2.5 < N) + (N == 2.0) + (M_PI > 3) => 3
            const double t[2] = {0.5, 1.75};                    => fint(sum (i : int[0,1]) t[i])  => 2
            """)
    void foldsConstants(String declarations, String expression, int expected) {
        assertThat(Fixtures.value(declarations, expression)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            k = fint(n * 1.5)        => k = 3 * n / 2
            k = n < 1.5              => k = n <= 1
            k = 1.5 >= n             => k = n <= 1
            k = n * 0.5 == m         => k = n == 2 * m
            k = fint(t[n] * 2)       => k = 2 * n + 1
            k = fint(t[n + m])       => k = whole[n + m]
            k = fint(fixed * n)      => k = 2 * n
            x = fixed                => x = 2
            """)
    void tabulatesWhatFewIntegersDecide(String update, String spelt) {
        String model = "const double t[4] = {0.5, 1.5, 2.5, 3.5}; const int whole[4] = {0, 1, 2, 3}; double fixed = 2;"
                + " clock x; int[0,3] n, m; int k; process P() { state A, B, C; init A; trans"
                + " A -> B { select i : int[0,3], j : int[0,3]; assign n = i, m = j, k = 0; }, B -> C { assign %s; }; } system P;";
        assertThat(Explorer.behaviour(Fixtures.xta(model.formatted(update)).network(), "n", "m", "k"))
                .isEqualTo(
                        Explorer.behaviour(Fixtures.xta(model.formatted(spelt)).network(), "n", "m", "k"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "m = fint(d)",
                "m = h > 1",
                "m = id(fint(ds[n]))",
                "a[fint(d)] = 1, m = a[0]",
                "m = a[fint(d)]",
                "m = a[1], a[0] = d > 1",
                "d > 1 ? m = 1 : 0",
                "d > 1 && (m = 1)",
                "early()",
                "turns()",
                "delayed()",
                "count()",
                "set(m)",
                "m = large()",
                "m = fint(n * 1.0 + (n++ > 0 ? 1.0 : 2.0))",
                "m = fint(fmax(n, (n = 1) > 0 ? 1.0 : 2.0))",
                "m = fint(random(3))"
            })
    void dropsWhatDependsOnAnUnknownValueUnlessItIsNeeded(String update) {
        ParsedModel model = Fixtures.xta(loop("", "true", update));
        assertThat(new Printer(model).state()).noneMatch(cell -> cell.startsWith("m:"));
        assertThat(model.query(Fixtures.text("E<> m == 1"))).singleElement().isInstanceOf(Query.Unsupported.class);
        assertThatThrownBy(() -> model.vocabulary().atom(Fixtures.text("id(m) == 1")))
                .isInstanceOf(UnsupportedProperty.class);
        assertThat(Fixtures.refusal("m.xta", loop("", "m == 1", update))).contains("a dependence on a `");
        assertThat(Fixtures.refusal("m.xta", loop("x <= m", "true", update))).contains("a dependence on a `");
        assertThat(Fixtures.refusal("m.xta", loop("", "true; sync c[m]!", update)))
                .contains("a dependence on a `");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "d = bump()",
                "local()",
                "late()",
                "ds[n = 1] = 2",
                "m = fint(d) + (n = 1)",
                "h = x * x + bump()",
                "zero(h), scale(d), n = 1"
            })
    void keepsTheEffectsOfWhatItDrops(String update) {
        assertThat(Explorer.behaviour(Fixtures.xta(loop("", "n == 1", update)).network(), "n"))
                .isEqualTo(Explorer.behaviour(
                        Fixtures.xta(loop("", "n == 1", "n = 1")).network(), "n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x = d", "x = 0.5", "x = h", "d > 1 ? x = 0 : x = 1", "assert(d < 5)"})
    void refusesAClockOrAnAssertionThatDependsOnOne(String update) {
        assertThat(Fixtures.refusal("m.xta", loop("", "true", update))).contains("a dependence on a `");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            h <= 3          => `hybrid`
            x <= 2.5        => `double`
            x' == 0.5       => rate
            x' == x         => rate
            !(h' == 2)      => cannot be negated
            s == s          => `string`
            """)
    void refusesAnInvariant(String invariant, String words) {
        assertThat(Fixtures.refusal("m.xta", loop(invariant, "true", "n = 1"))).contains(words);
    }

    @Test
    void dropsTheRatesOfHybridClocks() {
        ParsedModel model = Fixtures.xta(loop("x <= 2.0 && h' == -x * d && (d > 1 imply h' == 2)", "true", "h = 0"));
        assertThat(model.network().clocks()).hasSize(1);
        assertThat(Fixtures.firstInvariant(model)).isEqualTo("x<=2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"E<> d > 1", "A[] h < 3", "sup: d", "sup: h", "E<> large()", "E<> x < d"})
    void answersNoQueryOnAnUnknownValue(String query) {
        assertThat(Fixtures.xta(loop("", "true", "n = 1")).query(Fixtures.text(query)))
                .singleElement()
                .isInstanceOf(Query.Unsupported.class);
    }

    @Test
    void aDoubleThatChangesThroughAReferenceIsNoConstant() {
        String model = "double r = 1; process P(double &v) { state A; init A; trans A -> A { guard r < 2; %s }; }"
                + " Q = P(r); system Q;";
        assertThat(new Printer(Fixtures.xta(model.formatted(""))).edges()).hasSize(1);
        assertThat(Fixtures.refusal("m.xta", model.formatted("assign v = 3;"))).contains("`double`");
    }
}
