package elea.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import elea.frontend.network.Expr;
import elea.frontend.network.Query;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PropertiesTest {
    private static final ParsedModel UPPAAL = Fixtures.xta("""
            typedef int[1,2] id_t; int n; chan go[id_t];
            bool even() { return n % 2 == 0; }
            int next() { return ++n; }
            process P(const id_t i) { clock x; state wait, cs; init wait; trans wait -> cs { sync go[i]?; assign next(); }; }
            process E() { state Escape; init Escape; trans Escape -> Escape { select i : id_t; sync go[i]!; }; }
            system P, E;""");
    private static final ParsedModel TCHECKER = Fixtures.model("m.tck", """
            system:s
            event:e
            clock:1:x
            int:1:0:3:0:n
            int:1:0:3:0:both
            process:net.P
            location:net.P:s.1{initial: : labels: busy, both}
            location:net.P:s.2{labels: busy}
            """);

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            P(1).cs         => P(1).cs
            P(1 + 1)@go     => P(2)@go[1]?/go[2]?/go[1]!/go[2]!
            E@go[2]         => E@go[2]?/go[2]!
            even()          => ((n%2)==0)
            P(2).i < n      => (2<n)
            """)
    void readsTheAtomsOfAUppaalModel(String atom, String expected) {
        Expr read = UPPAAL.vocabulary().atom(Fixtures.text(atom));
        assertThat(new Printer(UPPAAL).show(read)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            net.P.s.1       => net.P.s.1
            busy            => net.P.s.1/s.2
            net.P@e         => net.P@e
            n[0] + 1 > n    => ((n+1)>n)
            """)
    void readsTheAtomsOfATCheckerModel(String atom, String expected) {
        assertThat(new Printer(TCHECKER).show(TCHECKER.vocabulary().atom(Fixtures.text(atom))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            P(1).wiat   => 1:6: process `P(1)` has no location or variable `wiat`; did you mean `wait`? (declared at m.xta:4:42)
            P(3).cs     => 1:1: there is no process `P(3)`; the argument is 3, but ranges over 1..2
            cs          => 1:1: the model has no process, variable or clock named `cs`; did you mean `P(1).cs` or `P(2).cs`?
            next() > 0  => 1:1: `next()` changes `n`, but a property may change nothing
            P(1)@og     => 1:6: the model has no event or channel named `og`; did you mean `go`?
            P(1).x > 2  => 1:1: `P(1).x` is a clock, and an LTL atom cannot read a clock; use a time bound such as `F[<=5] p`, or a query such as `A[] (p imply P(1).x <= 5)`
            """)
    void refusesAnAtom(String atom, String expected) {
        assertThat(Fixtures.refusal(() -> UPPAAL.vocabulary().atom(Fixtures.text(atom))))
                .isEqualTo("arg:" + expected);
    }

    @Test
    void refusesANameWithTwoMeanings() {
        assertThat(Fixtures.refusal(() -> TCHECKER.vocabulary().atom(Fixtures.text("both"))))
                .isEqualTo(
                        "arg:1:1: `both` is ambiguous: it could be a variable or a label; rename one of them in the model");
    }

    @Test
    void bindsAQuantifierToEachValueOfAType() {
        assertThat(UPPAAL.vocabulary().bind("k", Fixtures.text("id_t")))
                .extracting(binding -> binding.value() + " "
                        + new Printer(UPPAAL).show(binding.vocabulary().atom(Fixtures.text("P(k).cs"))))
                .containsExactly("1 P(1).cs", "2 P(2).cs");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            E<> E.Escape                             => Possibly E.Escape
            A[] not deadlock                         => Invariantly !deadlock
            E[] P(1).x != 2                          => PotentiallyAlways (P(1).x<2 | P(1).x>2)
            A <> exists (i : id_t) P(i).cs           => Eventually (P(1).cs | P(2).cs)
            n > 0-->P(1).x - P(2).x < 3              => LeadsTo (n>0) P(1).x-P(2).x<3
            E<> P(n).x > 3                           => Possibly ((if ((n<1)?1:(n>2)) fail else {}, 1) & ((n!=2) | P(2).x>3) & ((n==2) | P(1).x>3))
            sup{P(1).cs}: n + 1, P(1).x              => sup P(1).cs (n+1), sup P(1).cs P(1).x
            inf: n                                   => inf () n
            """)
    void readsEachFormOfQuery(String text, String expected) {
        assertThat(String.join(
                        ", ",
                        UPPAAL.query(Fixtures.text(text)).stream()
                                .map(PropertiesTest::show)
                                .toList()))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Pr[<=10](<> P(1).cs)",
                "simulate [<=10; 1] {n}",
                "E[<=10; 5](max: n)",
                "control: A[] n < 2",
                "strategy S = control: A<> P(1).cs",
                "minE(n)[<=10] : <> P(1).cs",
                "A[] n < 2 under S",
                "sat: Scenario",
                "bounds: n",
                "E<> P(1).x < 0.5"
            })
    void recognisesAQueryThatIsOutOfScope(String text) {
        assertThat(UPPAAL.query(Fixtures.text(text))).singleElement().isInstanceOf(Query.Unsupported.class);
    }

    @Test
    void aFormulaInPlaceOfAQueryIsSentToItsOption() {
        assertThat(Fixtures.refusal(() -> TCHECKER.query(Fixtures.text("G !busy"))))
                .endsWith("an LTL formula goes with `--ltl`");
    }

    @Test
    void aMistakeNamesItsQuery() {
        assertThat(Fixtures.refusal(() -> UPPAAL.query(Fixtures.text("A[] n >"))))
                .isEqualTo("arg:1:8: expected an expression, but found the end of the text, in the query `A[] n >`");
    }

    private static String show(Query query) {
        Printer printer = new Printer(UPPAAL);
        if (query instanceof Query.Possibly q) {
            return "Possibly " + printer.show(q.goal());
        } else if (query instanceof Query.Invariantly q) {
            return "Invariantly " + printer.show(q.invariant());
        } else if (query instanceof Query.PotentiallyAlways q) {
            return "PotentiallyAlways " + printer.show(q.invariant());
        } else if (query instanceof Query.Eventually q) {
            return "Eventually " + printer.show(q.goal());
        } else if (query instanceof Query.LeadsTo q) {
            return "LeadsTo " + printer.show(q.trigger()) + " " + printer.show(q.goal());
        } else if (query instanceof Query.IntegerExtremum q) {
            return (q.supremum() ? "sup " : "inf ") + printer.show(q.where()) + " " + printer.show(q.value());
        }
        Query.ClockExtremum q = (Query.ClockExtremum) query;
        return (q.supremum() ? "sup " : "inf ") + printer.show(q.where()) + " " + printer.show(q.clock());
    }
}
