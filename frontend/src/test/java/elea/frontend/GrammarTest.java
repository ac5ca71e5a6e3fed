package elea.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import elea.frontend.source.Source;
import elea.frontend.source.Span;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rarer rules of UPPAAL's grammar, and the cells that a user can set. */
class GrammarTest {
    private static final String TABLES =
            "const int C[3] = {1, 2, 3}; const struct { int a; int[0,9] b[2]; } R[2] = {{1, {2, 3}}, {4, {5, 6}}};"
                    + " const int twice = 2 * C[2]; int v[2];" + Fixtures.IDLE;

    @ParameterizedTest
    @CsvSource(delimiterString = "~", textBlock = """
            const struct { int a, b, c; } r = { c: 3, a: 1, 2 };                     ~ 100 * r.a + 10 * r.b + r.c ~ 123
            const struct { int a; struct { int p, q; } s; } r = { s: { q: 2, p: 1 }, a: 1 ? 7 : 8 }; ~ r.a + r.s.q ~ 9
            int f(int n) { assert n < 3; if (n) assert !(n == 2); else assert -n == 0; return n; } ~ f(1) ~ 1
            int f(int n) { assert (n == 5) || n == 1; return n; }                     ~ f(1) ~ 1
            int assert(int n) { return n + 1; } int f() { assert(0); return assert(1); } ~ f() ~ 2
            const bool p = true;                                                     ~ p xor (p && false) ~ 1
            void add(int &r) { r += 10; } int f() { int n = 1; add(+n); return +++n; } ~ f() ~ 12
            const int a = 2 =< 3; const int b = a => 2;                              ~ 10 * a + b ~ 10
            """)
    void readsAForm(String declarations, String expression, int expected) {
        assertThat(Fixtures.value(declarations, expression)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "~", textBlock = """
            struct { int low, high; } r = { low: 1, hihg: 2 };         ~ no field `hihg`; did you mean `high`?
            struct { int a, b; } r = { a: 1, a: 2 };                   ~ `a` is given two values
            struct { int a, b; } r = { b: 1, 2 };                      ~ no field follows `b`
            int r[2] = { a: 1, 2 };                                    ~ the elements of an array have no names
            int f(int n) { assert n < 3; return n; } int k = f(3);     ~ `assert n < 3` fails
            const bool p = true; const bool q = p => p;                ~ `imply` for an implication
            import "lib.so" int f(int n);                              ~ `import`
            chan a[2], b[2]; void f() { a = b; }                       ~ something that can be assigned
            """)
    void refusesAForm(String declarations, String expected) {
        assertThat(Fixtures.refusal("m.xta", declarations + Fixtures.IDLE)).contains(expected);
    }

    @Test
    void copiesTheClocksOfRecordsAndArrays() {
        ParsedModel model = Fixtures.xta(
                Fixtures.edge("typedef struct { int n; clock x[2]; } T; T a, b[2];", "assign a.n = 1, b[1] = a;"));
        ParsedModel spelt = Fixtures.xta(Fixtures.edge(
                "typedef struct { int n; clock x[2]; } T; T a, b[2];",
                "assign a.n = 1, b[1].x[0] = a.x[0], b[1].x[1] = a.x[1], b[1].n = a.n;"));
        assertThat(new Printer(model).edges()).isEqualTo(new Printer(spelt).edges());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "~", textBlock = """
            n ? c : d[1]!                      ~ (n ? c : d[1])!
            n ? c : d[1]?                      ~ (n ? c : d[1])?
            !n || n > 2 ? c : n ? d[0] : d[1]? ~ (((!n) || (n > 2)) ? c : (n ? d[0] : d[1]))?
            n ? n > 1 ? c : d[0] : d[1]!       ~ (n ? ((n > 1) ? c : d[0]) : d[1])!
            """)
    void aChoiceOfChannelsNeedsNoParentheses(String plain, String explicit) {
        String names = "chan c, d[2]; int[0,3] n;";
        ParsedModel model = Fixtures.xta(Fixtures.edge(names, "sync " + plain + "; assign n++;"));
        ParsedModel spelt = Fixtures.xta(Fixtures.edge(names, "sync " + explicit + "; assign n++;"));
        assertThat(new Printer(model).edges()).hasSizeGreaterThan(1).isEqualTo(new Printer(spelt).edges());
    }

    @Test
    void refusesAChoiceOfChannelsThatNestsTooDeeply() {
        String label = "sync " + "n ? c : ".repeat(5_000) + "c!;";
        assertThat(Fixtures.refusal("m.xta", Fixtures.edge("chan c; int n;", label)))
                .contains("1,000");
    }

    @Test
    void anEmptyTemplateNeverMoves() {
        ParsedModel model = Fixtures.xta("process E(const int[0,1] i) { } system E;");
        assertThat(model.network().processes()).hasSize(2);
        assertThat(new Printer(model).edges()).isEmpty();
    }

    @Test
    void takesTheQueriesAfterTheSystemLine() {
        assertThat(Fixtures.xta(Fixtures.IDLE + " query { E<> Idle.A } query { } query { sup{Idle.A}: 1 }")
                        .embeddedQueries())
                .extracting(Span::text)
                .containsExactly("E<> Idle.A", "sup{Idle.A}: 1");
    }

    @Test
    void setsCellsOfConstants() {
        ParsedModel model = Models.parse(new Source("m.xta", TABLES), Map.of("C[2]", 6, "R[1].b[ 0 ]", 9));
        assertThat(model.vocabulary().constant(Fixtures.text("1000 * twice + 100 * C[1] + 10 * R[1].b[0] + R[1].b[1]")))
                .isEqualTo(12_296);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "~", textBlock = """
            C[3]      ~ the cells of `C` go from `C[0]` to `C[2]`
            C         ~ set one cell at a time, such as `C[0]`
            v[0]      ~ it is not declared `const`
            R[0].b[1] ~ the value 10 is outside the range 0..9 of `R[0].b[1]`
            twice[0]  ~ the model has no constant of that name
            """)
    void refusesACellThatCannotBeSet(String name, String expected) {
        assertThat(Fixtures.refusal(() -> Models.parse(new Source("m.xta", TABLES), Map.of(name, 10))))
                .contains(expected);
    }
}
