package elea.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import elea.frontend.network.Query;
import elea.frontend.source.Span;
import elea.frontend.source.UnsupportedProperty;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks that leaving a `meta` variable out of the state loses nothing, whichever way its value is read. */
class MetaTest {
    private static final String DECLARATIONS = """
            typedef struct { int a; int b[2]; } R;
            meta int m, ms[2], big[40]; meta R mr;
            int v, vs[2], copy[40]; R vr; clock x, xs[2]; broadcast chan c[2];
            int get() { return m; }
            int viaGet() { int t = get(); return t; }
            int byValue(int a) { a++; return a - 1; }
            int byReference(const int &a) { return a; }
            int arrayByValue(int a[2]) { return a[1]; }
            int arrayByReference(const int &a[2]) { return a[1]; }
            int recordByValue(R r) { return r.a; }
            int localCopy() { int t[2] = ms; return t[1]; }
            int longCopy() { int t[40]; t = big; return t[1]; }
            int inBraces() { R t = {0, ms}; return t.b[1]; }
            R whole() { return mr; }
            int inTest() { if (ms == vs) return 0; return 1; }
            int inLoop() { int n; while (ms != vs && n < 1) n++; return n; }
            int asTarget() { int t[2]; t[ms != vs] = 1; return t[1]; }
            int asserted() { assert(ms == vs); return 0; }
            void fill() { m = 1; ms[1] = 1; big[1] = 1; mr.a = 1; }
            void touch() { v = v; vs = vs; copy = copy; vr = vr; }
            """;

    /** Expressions that are 0 until `fill` has run, and then are 1 or fault. */
    static Stream<String> reads() {
        return Stream.of(
                "m",
                "ms[1]",
                "ms[v + 1]",
                "mr.a",
                "ms != vs",
                "vs != ms",
                "mr != vr",
                "big != copy",
                "(v ? vs : ms) != vs",
                "(v ? vr : mr).a",
                "vs[ms != vs] + vs[2 * m]",
                "(ms == vs ? 0 : 1)",
                "get()",
                "viaGet()",
                "byValue(m)",
                "byReference(m)",
                "byReference(vs[2 * (ms != vs)])",
                "arrayByValue(ms)",
                "arrayByReference(ms)",
                "recordByValue(mr)",
                "localCopy()",
                "longCopy()",
                "inBraces()",
                "whole().a",
                "whole() != vr",
                "inTest()",
                "inLoop()",
                "asTarget()",
                "asserted()",
                "abs(m)",
                "2 ** m - 1",
                "(exists (i : int[0,1]) ms[i] == 1)",
                "!(forall (i : int[0,1]) ms == vs)",
                "(sum (i : int[0,1]) ms[i])");
    }

    /** A model whose first step writes the variables, and whose second has these labels and this invariant after it. */
    private static String model(String labels, String invariant) {
        return DECLARATIONS + "process P() { state A, B, C { " + invariant
                + " }, D; init A; trans A -> B { assign fill(), touch(); }, B -> C { " + labels + " }; }"
                + "process Q(const int[0,1] i) { state A, B; init A; trans A -> B { sync c[i]?; }; } system P, Q;";
    }

    @ParameterizedTest
    @MethodSource("reads")
    void aPropertyThatReadsOneIsRefused(String read) {
        ParsedModel model = Fixtures.xta(model("", ""));
        ParsedModel ordinary = Fixtures.xta(model("", "").replace("meta ", ""));
        for (String form : List.of(
                "A[] #",
                "E<> !#",
                "E[] v || #",
                "A<> v && #",
                "# --> v",
                "v --> #",
                "sup: #",
                "inf{#}: v",
                "sup{#}: x",
                "sup: xs[#]",
                "E<> x < #",
                "E<> xs[#] < 1",
                "E<> x - xs[#] < 1",
                "E<> Q(#).B",
                "E<> (# ? x < 1 : deadlock)")) {
            Span query = Fixtures.text(form.replace("#", "(" + read + ")"));
            assertThat(model.query(query))
                    .as(query.text())
                    .singleElement()
                    .isInstanceOfSatisfying(
                            Query.Unsupported.class,
                            refusal -> assertThat(refusal.reason()).contains("`meta`"));
            assertThat(ordinary.query(query)).singleElement().isNotInstanceOf(Query.Unsupported.class);
        }
        assertThatThrownBy(() -> model.vocabulary().atom(Fixtures.text(read)))
                .isInstanceOf(UnsupportedProperty.class)
                .hasMessageContaining("`meta`");
    }

    @ParameterizedTest
    @MethodSource("reads")
    void aLaterStepFindsTheValue(String read) {
        for (String form : List.of(
                "guard #;",
                "guard x < #;",
                "guard x - xs[#] < 1 && vs[2 * #] == 0;",
                "sync c[#]!;",
                "assign v = #;",
                "assign vs[#] = 1;",
                "assign x = #;",
                "assign xs[#] = 0;",
                "assign v = 1, # ? v++ : v--;",
                "select i : int[0,1]; guard i == #; assign v = i;")) {
            String labels = form.replace("#", "(" + read + ")");
            assertSameAsOrdinary(model(labels, ""));
        }
        assertThat(new Printer(Fixtures.xta(model("", "x <= (" + read + ")"))).state())
                .anyMatch(cell -> cell.matches("(m|big).*"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "vs = ms",
                "vr = mr",
                "copy = big",
                "vr.b = ms",
                "vr = whole()",
                "v += m",
                "v = m++",
                "v = ++m",
                "m++, v = m",
                "ms[0] = m, v = ms[0]"
            })
    void aLaterStepCopiesTheValue(String update) {
        assertSameAsOrdinary(model("assign " + update + ";", ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "select i : int[0,m];",
                "guard forall (i : int[0,m]) vs[i] == 0;",
                "guard exists (i : int[0,arrayByValue(ms)]) true;"
            })
    void aRangeCannotReadOne(String labels) {
        assertThat(Fixtures.refusal("m.xta", model(labels, ""))).contains("is not constant");
    }

    @Test
    void aStatisticDoesNotHideACopyBetweenCells() {
        assertSameAsOrdinary("""
                meta int m[2]; int v, i;
                void shift() { m[i] = m[1]; }
                process P() { state A, B, C; init A; trans A -> B { assign m[1] = 1, i = 0; }, B -> C { assign m[0] = 0, shift(), v = m[0]; }; }
                system P;""");
    }

    @ParameterizedTest
    @ValueSource(strings = {"m--", "m = 2 / m", "m = t[m - 1]", "m = 1 << m - 1", "m = m ? 0 : t[v + 2]"})
    void aStatisticRaisesNoFalseError(String update) {
        for (String type : update.equals("m--") ? List.of("int[0,3]") : List.of("int[0,3]", "int")) {
            assertSameAsOrdinary("meta " + type
                    + " m; int v, t[2]; process P() { state A, B, C; init A; trans A -> B { assign m = 1, v = 0; }, B -> C { assign "
                    + update + "; }; } system P;");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "m++",
                "m -= t[v]",
                "m = m * 2 + v",
                "small++",
                "small = (small + 1) % 4",
                "ms[v]++",
                "v ? ms[v]++ : ms[v] = 1",
                "ms[v] = ms[1 - v] + 1",
                "ms[0] = 0, ms[1] = 0, count(), v = ms[0]",
                "m = 1, v = m"
            })
    void whatNoLaterStepNeedsStaysOutOfTheState(String update) {
        String text = Fixtures.edge(
                "meta int m, ms[2]; meta int[0,3] small; int v, t[2]; void count() { ms[v]++; }",
                "assign v = 0, " + update + ";");
        assertThat(new Printer(Fixtures.xta(text)).state()).containsExactly("v:-32768..32767=0");
    }

    @Property(tries = 300, seed = "1")
    void randomUpdatesBehaveAsWithOrdinaryVariables(@ForAll long seed) {
        Random random = new Random(seed);
        assertSameAsOrdinary("meta int[0,1] m, n, ms[2]; int[0,1] v, i; chan c; broadcast chan b;"
                + "void f() { if (v) return; " + assignment(random) + "; } void g() { if (i) " + assignment(random)
                + "; else " + assignment(random) + "; }"
                + "void h() { for (k : int[0,1]) " + assignment(random) + "; }"
                + "process P() { state A; init A; trans A -> A { assign i = !i; }, A -> A { sync c!; " + update(random)
                + " }, A -> A { sync b!; " + update(random) + " }; }"
                + "process Q() { state A; init A; trans A -> A { sync c?; " + update(random)
                + " }, A -> A { guard i; sync b?; " + update(random) + " }; }"
                + "process R() { state A; init A; trans A -> A { sync b?; " + update(random) + " }; } system P, Q, R;");
    }

    private static String update(Random random) {
        return "assign " + assignment(random) + ", " + pick(random, "f()", "g()", "h()", "v = v") + ", "
                + assignment(random) + ";";
    }

    private static String assignment(Random random) {
        String[] places = {"m", "n", "ms[0]", "ms[1]", "ms[i]", "v"};
        return pick(random, places) + " = "
                + pick(random, "0", "1", "i", "!i", "0", "1", "!v", pick(random, places), "!" + pick(random, places));
    }

    private static String pick(Random random, String... texts) {
        return texts[random.nextInt(texts.length)];
    }

    private static void assertSameAsOrdinary(String text) {
        assertThat(behaviour(text)).as(text).isEqualTo(behaviour(text.replace("meta ", "")));
    }

    private static Set<String> behaviour(String text) {
        return Explorer.behaviour(Fixtures.xta(text).network(), "v", "vs", "vr", "i", "copy");
    }
}
