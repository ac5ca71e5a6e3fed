package elea.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import elea.frontend.source.Span;
import elea.frontend.syntax.Syntax;
import elea.frontend.syntax.Term;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks that a text is read as the one with the parentheses that UPPAAL's grammar implies, and as no other. */
class PrecedenceTest {
    /** From the loosest binding to the tightest. All of these group to the left. */
    private static final List<List<String>> LEVELS = Stream.of(
                    "|| or xor imply",
                    "&& and",
                    "|",
                    "^",
                    "&",
                    "== !=",
                    "< <= >= >",
                    "<? >?",
                    "<< >>",
                    "+ -",
                    "* / %",
                    "**")
            .map(level -> List.of(level.split(" ", -1)))
            .toList();

    private static final List<String> INFIXES =
            LEVELS.stream().flatMap(List::stream).toList();
    private static final List<String> ASSIGNMENTS = List.of("= := += -= *= /= %= &= |= ^= <<= >>=".split(" ", -1));

    @Test
    void eachPairOfInfixOperators() {
        for (String first : INFIXES) {
            for (String second : INFIXES) {
                String left = "(a " + first + " b) " + second + " c";
                String right = "a " + first + " (b " + second + " c)";
                assertThat(tree(left)).isNotEqualTo(tree(right));
                assertReadAs("a " + first + " b " + second + " c", level(first) >= level(second) ? left : right);
            }
        }
    }

    @Test
    void prefixesBindTighterAndQuantifiersLooserThanEachInfix() {
        for (String infix : INFIXES) {
            for (String prefix : List.of("-", "+", "!", "not ", "++", "--")) {
                assertReadAs(
                        prefix + "a " + infix + " " + prefix + "b",
                        "(" + prefix + "a) " + infix + " (" + prefix + "b)");
            }
            for (String quantifier : List.of("forall (i : T) ", "exists (i : T) ", "sum (i : T) ")) {
                assertReadAs(
                        "a " + infix + " " + quantifier + "b " + infix + " c",
                        "a " + infix + " (" + quantifier + "(b " + infix + " c))");
            }
        }
    }

    @Test
    void assignmentsAndConditionalsBindLoosestAndGroupToTheRight() {
        for (String assign : ASSIGNMENTS) {
            assertReadAs("a " + assign + " b = c", "a " + assign + " (b = c)");
            assertReadAs(
                    "c ? u " + assign + " 1 : v " + assign + " 2", "c ? (u " + assign + " 1) : (v " + assign + " 2)");
            assertReadAs("a " + assign + " c ? u : v", "a " + assign + " (c ? u : v)");
            for (String infix : INFIXES) {
                assertReadAs("a " + assign + " b " + infix + " c", "a " + assign + " (b " + infix + " c)");
                assertReadAs(
                        "a " + infix + " b ? c : d " + infix + " e", "(a " + infix + " b) ? c : (d " + infix + " e)");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            a ? b : c ? d : e = f            => a ? b : (c ? d : (e = f))
            a ? b ? c : d = e : f            => a ? (b ? c : (d = e)) : f
            a = b ? c : d = e ? f : g        => a = (b ? c : (d = (e ? f : g)))
            a + b = c                        => (a + b) = c
            forall (i : T) a ? b : c = d     => forall (i : T) (a ? b : (c = d))
            !exists (i : T) a && b           => !(exists (i : T) (a && b))
            -2 ** 2                          => (-2) ** 2
            -a[b].c++                        => -(((a[b]).c)++)
            ++a++                            => ++(a++)
            a+++b                            => (a++) + b
            !f(a).b                          => !((f(a)).b)
            a xor 1 xor (b) xor -c           => ((a xor (1)) xor b) xor (-c)
            a++ xor b                        => (a++) xor b
            """)
    void readsAs(String text, String explicit) {
        assertReadAs(text, explicit);
    }

    @Test
    void aConditionalAssignsOnlyInTheBranchThatItTakes() {
        String function = "int f(bool c) { int u, v; c ? u = 1 : v = 2; return 10 * u + v; }";
        assertThat(Fixtures.value(function, "100 * f(true) + f(false)")).isEqualTo(1002);
    }

    @Test
    void xorIsStillAName() {
        assertThat(Fixtures.value(
                        "bool xor(bool a, bool b) { return a xor (b); }", "xor(true, false) + xor(true, true)"))
                .isEqualTo(1);
        assertThat(Fixtures.value("int f() { int xor = 1; if (xor) xor++; return ++xor - 1; }", "f()"))
                .isEqualTo(2);
    }

    private static int level(String infix) {
        int level = 0;
        while (!LEVELS.get(level).contains(infix)) {
            level++;
        }
        return level;
    }

    private static void assertReadAs(String text, String explicit) {
        assertThat(tree(text)).as(text).isEqualTo(tree(explicit));
    }

    private static String tree(String text) {
        return tree(Syntax.expression(Fixtures.text(text)));
    }

    /** The tree without its spans, and with a list joined by `&&` or `||` grouped to the left. */
    private static String tree(@Nullable Object node) {
        if (node instanceof Term.Junction list && list.parts().size() > 2) {
            int last = list.parts().size() - 1;
            Term start = new Term.Junction(list.all(), list.parts().subList(0, last), list.span());
            return tree(
                    new Term.Junction(list.all(), List.of(start, list.parts().get(last)), list.span()));
        }
        if (node instanceof List<?> list) {
            return list.stream().map(PrecedenceTest::tree).toList().toString();
        }
        if (!(node instanceof Record)) {
            return String.valueOf(node);
        }
        StringJoiner text = new StringJoiner(" ", node.getClass().getSimpleName() + "(", ")");
        for (RecordComponent component : node.getClass().getRecordComponents()) {
            try {
                if (component.getType() != Span.class) {
                    text.add(tree(component.getAccessor().invoke(node)));
                }
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(e.getMessage(), e);
            }
        }
        return text.toString();
    }
}
