package elea.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks the meaning of UPPAAL's expressions and functions, through the constants that they compute. */
class ExpressionsTest {
    /** From the loosest binding to the tightest. */
    private static final List<List<String>> LEVELS = List.of(
            List.of("||", "or", "imply"),
            List.of("&&", "and"),
            List.of("|"),
            List.of("^"),
            List.of("&"),
            List.of("==", "!="),
            List.of("<", "<=", ">=", ">"),
            List.of("<?", ">?"),
            List.of("+", "-"),
            List.of("*"));

    private record Sample(String text, int level, int value) {
        String atLeast(int wanted) {
            return level >= wanted ? text : "(" + text + ")";
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            5 == true                                   => 0
            not 0 + 1                                   => 2
            false imply false imply false               => 0
            1 << 2 <? 3                                 => 3
            -7 / 2 * 10 + -7 % 2                        => -31
            0 ? 1 : 0 ? 2 : 3                           => 3
            2 * 3 ** 2                                  => 18
            2147483647 + 1 == -2147483648               => 1
            false && 1 / 0                              => 0
            sum (i : int[1,3]) i + 1                    => 9
            forall (i : int[0,2]) exists (j : int[0,2]) i + j == 2 => 1
            (sum (i : int[1,0]) 5) + (forall (i : int[1,0]) false) => 1
            abs(-4) + INT8_MAX                          => 131
            """)
    void evaluates(String expression, int expected) {
        assertThat(Fixtures.value("", expression)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            int f(int a, int b) { return a * 10 + b; }                                          => f(f(1, 2), f(0, 3)) => 123
            int f(int n) { int s; while (n > 0) s += n--; return s; }                           => f(3) + f(4)         => 16
            int f(int n) { do n++; while (n < 0); return n; }                                   => f(5)                => 6
            int f() { int s; for (i : int[2,4]) { int t; t += i; s = s * 10 + t; } return s; }  => f()                 => 234
            int f() { for (i : int[3,1]) return 1; return 2; }                                  => f()                 => 2
            int f() { int i; for (i = 0; ; i++) if (i * i > 50) return i; }                     => f()                 => 8
            int f(int b, int e) { b++; e++; return b ** e; }                                    => f(2, 4)             => 243
            void swap(int &a, int &b) { int t = a; a = b; b = t; } int f() { int v[2] = {1, 2}; int i = 1; swap(v[0], v[i]); return v[0] * 10 + v[1]; } => f() => 21
            void set(int &a, int &i) { i = 1; a = 7; } int f() { int v[2]; int i; set(v[i], i); return v[0]; }        => f() => 7
            int g(int v[2]) { v[0] = 9; return v[0]; } int f() { int v[2]; return g(v) + v[0]; }                      => f() => 9
            int f() { int v[3]; int i; v[i++] += 5; v[++i] = 1; return v[0] * 100 + v[2] * 10 + i; }                  => f() => 512
            int f() { int a, b; bool c; (c ? a : b) = 4; c = b; return a * 100 + b * 10 + c; }                        => f() => 41
            typedef struct { int x; int y[2]; } R; R r(int n) { R v = {n, {1, 2}}; return v; } => (r(1) == r(2)) * 10 + (r(3) == r(3)) + r(5).x => 6
            int f() { int a[40], b[40]; a[39] = 3; b = a; a[39] = 0; return b[39]; }            => f()                 => 3
            typedef int[5,6] T; const int a[T][2] = {{1, 2}, {3, 4}};                           => a[6][0]             => 3
            const int abs = 3, exit = 4, state = 5;                                             => abs + exit + state  => 12
            """)
    void runsFunctions(String declarations, String expression, int expected) {
        assertThat(Fixtures.value(declarations, expression)).isEqualTo(expected);
    }

    @Property(tries = 200, seed = "1")
    void operatorsBindAsDocumented(@ForAll long seed) {
        Sample sample = sample(new Random(seed), 4);
        // The assignment keeps `v` from being folded, so both ways of computing are compared with Java's.
        String function = "const int f(int v) { v = v; return " + sample.text() + "; } const int v = 3;";
        assertThat(Fixtures.value(function, sample.text())).isEqualTo(sample.value());
        assertThat(Fixtures.value(function, "f(3)")).isEqualTo(sample.value());
    }

    private static Sample sample(Random random, int depth) {
        if (depth == 0 || random.nextInt(6) == 0) {
            int value = random.nextInt(4);
            return new Sample(value == 3 ? "v" : String.valueOf(value), LEVELS.size(), value);
        }
        Sample left = sample(random, depth - 1);
        int level = random.nextInt(LEVELS.size() + 1);
        if (level == LEVELS.size()) {
            return new Sample(
                    (random.nextBoolean() ? "!" : "not ") + left.atLeast(level), level, left.value() == 0 ? 1 : 0);
        }
        Sample right = sample(random, depth - 1);
        String symbol = LEVELS.get(level).get(random.nextInt(LEVELS.get(level).size()));
        return new Sample(
                left.atLeast(level) + " " + symbol + " " + right.atLeast(level + 1),
                level,
                apply(symbol, left.value(), right.value()));
    }

    private static int apply(String symbol, int a, int b) {
        return switch (symbol) {
            case "|" -> a | b;
            case "^" -> a ^ b;
            case "&" -> a & b;
            case "<?" -> Math.min(a, b);
            case ">?" -> Math.max(a, b);
            case "+" -> a + b;
            case "-" -> a - b;
            case "*" -> a * b;
            default -> test(symbol, a, b) ? 1 : 0;
        };
    }

    private static boolean test(String symbol, int a, int b) {
        return switch (symbol) {
            case "||", "or" -> a != 0 || b != 0;
            case "imply" -> a == 0 || b != 0;
            case "&&", "and" -> a != 0 && b != 0;
            case "==" -> a == b;
            case "!=" -> a != b;
            case "<" -> a < b;
            case "<=" -> a <= b;
            case ">=" -> a >= b;
            default -> a > b;
        };
    }
}
