package elea.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compares each simplification that reading makes with a reading that cannot make it. In the texts, {@code #2} is the
 * number 2 in the first reading, and in the second an expression whose value is 2 but is not known before the model
 * runs. {@link MetaTest} does the same for {@code meta} variables.
 */
class SimplificationsTest {
    private static final String DECLARATIONS =
            "int[-9,9] v, w; int[0,3] i; bool b; int[0,9] t[3] = {4, 5, 6}; clock x, y; chan c[3]; broadcast chan d[2][2]; int z;";

    /** A process `P` with one edge, beside a process that varies `i` and `b` and listens to all channels. */
    private static String model(String declarations, String labels) {
        return DECLARATIONS + declarations
                + " process P() { state A, B; init A; trans A -> B { " + labels + " }; }"
                + " process Q() { state A, B; init A; trans A -> B { select j : int[0,3], k : bool; assign i = j, b = k, y = 0, z = 0, v = v, t = t; },"
                + " B -> B { select j : int[0,2]; sync c[j]?; assign w = j + 1; },"
                + " B -> B { select j : int[0,1], k : int[0,1]; sync d[j][k]?; assign w = -1 - 2 * j - k; }; }"
                + " system P, Q;";
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            ''                                             => assign v = #2 * #3 - #7 / #2;
            ''                                             => assign v = #0 + i - #0;
            ''                                             => assign v = (#2147483647 + #1 < #0);
            ''                                             => assign v = #1 / #0;
            ''                                             => assign v = #1 << -#1;
            ''                                             => assign v = #2 ** #3 + -#2 ** #3 + #0 ** #0 + (#3 ** #40 < #0);
            ''                                             => assign v = #2 ** -#1;
            ''                                             => assign v = t[#1];
            ''                                             => assign v = t[#3];
            ''                                             => assign v = #0 ? t[i] : #1 ? i : #1 / #0;
            ''                                             => assign v = (i ? #1 : #0) + (i < 2 ? #1 : #0) + !(i ? #0 : #1), b = #5;
            const int k[2] = {7, 8};                       => assign v = k[#1];
            const int k[2] = {7, 8};                       => assign v = k[#2];
            ''                                             => guard #1 && i > 1 || #0;
            ''                                             => guard t[i] > 0 && #0;
            ''                                             => guard #0 && t[i] > 0;
            ''                                             => guard t[i] > 4 || #1;
            ''                                             => guard #0; sync c[0]!; assign v = 1;
            ''                                             => guard #1 imply x < #2; assign x = #1;
            ''                                             => guard #1 ? x < 1 : y > 1;
            ''                                             => guard forall (j : int[0,3]) j < #3 imply t[j] > i + 3;
            ''                                             => select j : int[0,3]; guard j != #2; assign v = j;
            void f() { if (#0) v = 1; else v = 2; }        => assign f();
            void f() { while (#0) v++; do v++; while (#0); } => assign f();
            int f() { if (#1) return 1; v = 5; return 2; } => assign w = f();
            int f(int n) { int s; while (n) s += n--; return s; } => assign v = f(#3);
            int f(int[0,2] n) { return n; }                => assign v = f(#3);
            int f(bool n) { return n; }                    => assign v = f(#3);
            int[0,2] f(int n) { return n; }                => assign v = f(#3);
            int f(int n) { v++; return n; }                => assign w = f(#3) + f(#3);
            int f(int n) { assert(n < 3); return n; }      => assign f(#3);
            int f(int n) { return t[n]; }                  => assign f(#3);
            void f(int n) { if (n) x = 0; else y = n + 1; } => assign f(#0), f(#1);
            void f(int[0,9] &a) { a++; }                   => assign f(t[#1]), f(t[#2]);
            ''                                             => sync c[#1]!;
            ''                                             => sync c[#3]!;
            ''                                             => sync c[i % #3]!;
            ''                                             => sync c[i - #1]!;
            ''                                             => sync d[b][#1]!;
            """)
    void foldsConstants(String declarations, String labels) {
        String text = model(declarations, labels);
        assertUnfolded(text);
        assertSameBehaviour(folded(text), unfolded(text));
    }

    /** The second text of each row spells out what the first leaves to the reader, or keeps it from a shortcut. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            int n = 2;                              => guard x < n; sync c[n]!; assign v = n;   => guard x < n; sync c[n]!; assign v = n, n = n;
            int n[2] = {1, 3};                      => assign v = t[n[b]];                      => assign n = n, v = t[n[b]];
            int n; void f(int &a) { a = 1; }        => assign f(n), v = n;                      => assign n = 1, v = n;
            int n; void f(int &a) { a = 1; } void g(int &a) { f(a); } => assign g(n), v = n;    => assign n = 1, v = n;
            int n, m;                               => assign (b ? n : m)++, v = n - m;         => assign n += b, m += !b, v = n - m;
            struct { int a; int u[2]; } r;          => assign r.u[b] = 1, v = r.u[1];           => assign v = b;
            int f(int n) { return t[n] - 4; } int g(int n) { int r = t[n]; return r - 4; } => assign v = f(i); => assign v = g(i);
            int f(int n) { return t[n]; } int u;    => assign f(i);                             => assign u = f(i);
            int u;                                  => assign t[i], 1 / b;                      => assign u = t[i], u = 1 / b;
            int u;                                  => assign t[i - 1] + 1;                     => assign u = t[i - 1];
            int u, n[int[2,3]];                     => assign n[i++];                           => assign u = n[i++];
            int u;                                  => assign b && t[i];                                               => assign u = b && t[i];
            int f() { const int k = 2; return k + i; } int g() { int k = 2; return k + i; } => assign v = f(); => assign v = g();
            ''                                      => assign (i ? b : v) = 5;                  => assign i ? b = 5 : v = 5;
            ''                                      => assign v = !(i < 2) + 2 * !!i;           => assign v = (i < 2) == 0, v += 2 * (i != 0);
            ''                                      => guard x + 1 < i;                         => guard x < i - 1;
            ''                                      => guard 1 - x <= 2 - y;                    => guard y - x <= 1;
            ''                                      => guard !(x < 1 || b);                     => guard x >= 1 && b == 0;
            ''                                      => guard b ? x < 1 : y > 1;                 => select k : bool; guard k == b && (k imply x < 1) && (k || y > 1);
            ''                                      => assign v = sum (j : int[0,2]) t[j] - 4;  => assign v = t[0] + t[1] + t[2] - 12;
            ''                                      => guard exists (j : int[0,3]) t[j] == 4 + i; => guard t[0] == 4 + i || t[1] == 4 + i || t[2] == 4 + i || t[3] == 4 + i;
            ''                                      => guard i < 3; sync c[i]!;                 => select j : int[0,2]; guard j == i; sync c[j]!;
            ''                                      => sync d[b][i % 2]!;                       => select j : bool, k : int[0,1]; guard j == b && k == i % 2; sync d[j][k]!;
            ''                                      => sync (b ? c[0] : c[2])!;                 => select j : int[0,2]; guard j == 2 * !b; sync c[j]!;
            chan e[2];                              => sync e[0]!;                              => guard z;
            broadcast chan e[2];                    => sync e[b]!; assign v = 1;                => assign v = 1;
            void f() { v = 1; return; v = 2; }      => assign f();                              => assign v = 1;
            double r = 0.5; void f() { double s = 2 * r; v = 1; } => assign f();                => assign v = 1;
            """)
    void meansWhatItSpellsOut(String declarations, String labels, String spelt) {
        assertSameBehaviour(model(declarations, labels), model(declarations, spelt));
    }

    @Test
    void aBranchPointJoinsItsEdges() {
        String start =
                "int v, w; broadcast chan c; process Q() { state A; init A; trans A -> A { sync c?; assign w = v; }; } process P() { state A, B, C; ";
        assertSameBehaviour(
                start
                        + "branchpoint X; init A; trans A -> X { assign v = 1; }, X -> B { sync c!; assign v++; }, X -> C { assign v *= 3; probability 0; }; } system P, Q;",
                start
                        + "init A; trans A -> B { sync c!; assign v = 1, v++; }, A -> C { assign v = 1, v *= 3; }; } system P, Q;");
    }

    @Test
    void whatNothingUsesChangesNothing() {
        String unused =
                "chan e; int n = 1; void f() { n = 2; } process U() { state A; init A; trans A -> A { sync c[0]?; assign n = 3; }; }";
        assertSameBehaviour(model(unused, "sync c[0]!; assign v = n;"), model("", "sync c[0]!; assign v = 1;"));
    }

    @Test
    void aTemplateAssignsThroughAReference() {
        String end = " state A, B, C; init A; trans A -> B { assign a = 2; }, B -> C { assign v = n; }; }";
        assertSameBehaviour(
                "int v, n; process T(int &a) {" + end + " P = T(n); system P;",
                "int v, n; process P() {" + end.replace("a = 2", "n = 2") + " system P;");
    }

    @ParameterizedTest
    @ValueSource(strings = {"select k : int[0,n]; assign v = k;", "assign v = sum (k : int[0,n]) 1;", "assign f();"})
    void aRangeCannotFollowAParameter(String labels) {
        String function = labels.contains("f()") ? "void f() { for (k : int[0,n]) v++; }" : "";
        String text = "int v; process T(int n) { int s = sum (k : int[0,n]) 1; " + function
                + " state A, B; init A; trans A -> B { " + labels
                + " }, B -> B { assign n = 3; }; } P = T(1); system P;";
        assertThat(Fixtures.refusal("m.xta", text)).contains("the model assigns `n`, so it cannot bound");
        assertSameBehaviour(text.replace("n = 3", "s = 3"), text.replace("int[0,n]", "int[0,1]"));
        assertSameBehaviour(
                text.replace(labels, "assign v = s;").replace("(k : int[0,n]) v++", "(k : bool) v++"),
                text.replace(labels, "assign v = 2;").replace("int[0,n]", "int[0,1]"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"x + 2000000000 < -2000000000", "2000000000 > x - 2000000000", "x - 2147483647 > y + 2147483647"
            })
    void movingAConstantAcrossAComparisonDoesNotWrapIt(String guard) {
        assertThat(Fixtures.refusal("m.xta", model("", "guard " + guard + ";"))).contains("clock constant limit");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "do: v = #2 * #3 - #0",
                "do: v = #2147483647 + #1 - #2147483647",
                "do: v = #1 / #0",
                "do: v = t[#2]",
                "do: if #0 then v = 1 else v = t[#1] end; while #0 do v = 3 end",
                "provided: t[v + 2] == 0 && #0",
                "provided: #0 && t[v + 2] == 0",
                "provided: !(#1 < #2) : do: v = 1",
                "provided: !(x < #1) : do: x = #0 + #2"
            })
    void foldsConstantsInTCheckerFiles(String attributes) {
        String text = """
            system:s
            event:e
            clock:1:x
            int:1:0:9:0:v
            int:2:0:9:1:t
            int:1:0:0:0:z
            process:P
            location:P:A{initial:}
            location:P:B
            edge:P:A:B:e{""" + attributes + "}\n";
        assertUnfolded(text);
        assertSameBehaviour(folded(text), unfolded(text));
    }

    @Property(tries = 300, seed = "1")
    void foldsRandomCode(@ForAll long seed) {
        Random random = new Random(seed);
        String functions = "int f(int n) { return n + i; } int g(int[0,2] n) { if (n == #1) return t[n]; return n; }";
        String text = model(
                        functions,
                        "guard " + term(random, 2) + "; sync c[" + term(random, 2) + "]!; assign v = " + term(random, 3)
                                + ", " + term(random, 2) + ";")
                .replace("clock x, y;", "")
                .replace("y = 0, ", "");
        assertSameBehaviour(folded(text), unfolded(text));
    }

    private static String term(Random random, int depth) {
        List<String> forms = depth == 0
                ? List.of("#0", "#1", "#1", "#2", "#3", "i", "b")
                : List.of(
                        "@ + @,@ - @,@ * @,@ / @,@ % @,@ << @,@ >> @,@ <? @,@ >? @,@ & @,@ ** @,@ < @,@ == @,@ >= @,@ && @,@ || @,@ imply @,@ xor @,@ ? @ : @,!@,-@,abs(@),t[@] - 4,f(@),g(@),@"
                                .split(",", -1));
        StringBuilder text = new StringBuilder("(");
        for (char c : forms.get(random.nextInt(forms.size())).toCharArray()) {
            text.append(c == '@' ? term(random, depth - 1) : String.valueOf(c));
        }
        return text + ")";
    }

    private static String folded(String text) {
        return text.replace("#", "");
    }

    private static String unfolded(String text) {
        return text.replaceAll("#(\\d+)", "(z + $1)");
    }

    /** The second reading has left the work to the run. */
    private static void assertUnfolded(String text) {
        assertThat(new Printer(read(unfolded(text))).edges()).anyMatch(edge -> edge.matches("P:.*\\bz\\b.*"));
    }

    private static ParsedModel read(String text) {
        return Fixtures.model("m", text);
    }

    private static void assertSameBehaviour(String one, String other) {
        assertThat(behaviour(one)).as(one).isEqualTo(behaviour(other));
    }

    private static Set<String> behaviour(String text) {
        return Explorer.behaviour(read(text).network(), "v", "w", "i", "b", "t");
    }
}
