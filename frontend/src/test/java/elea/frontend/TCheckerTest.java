package elea.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import elea.frontend.network.Edge;
import elea.frontend.network.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TCheckerTest {
    private static final String HEAD = """
            system:s
            event:e
            clock:1:x
            clock:1:y
            int:1:0:5:1:n
            int:2:0:5:0:a
            process:P
            location:P:l{initial:}
            """;

    private static Printer read(String lines) {
        return new Printer(Fixtures.model("m.tck", HEAD + lines));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            provided: !n==1                      => (n!=1) {}
            provided: 2>x && x<y                 => (x<2 & x-y<0) {}
            provided: 1<n<=3                     => ((1<n) & (n<=3)) {}
            provided: !(x<2) : provided: x==010  => (x>=2 & x<=10 & x>=10) {}
            do: x=y-1; a[n]=n%2 : do: n[0]=0     => () {x:=y+-1; a[0]<n>=(n%2); n=0}
            do: if n then x=0 else nop end       => () if (n?1:0) x:=0 else {}
            do: local i=2; while i do i=i-1 end  => () {i=2; while (i?1:0) i=(i-1)}
            colour: red                          => () {}
            """)
    void readsAttributes(String attributes, String expected) {
        assertThat(read("edge:P:l:l:e{" + attributes + "}").edges()).containsExactly("P: l -> l e " + expected);
    }

    @Test
    void keepsTheOrderAndTheWeaknessOfAVector() {
        assertThat(read("process:Q\nlocation:Q:l{initial:}\nsync : Q@e : P@e?").syncs())
                .containsExactly("Q@e [P@e]");
    }

    @Test
    void anAttributeMayUseAVariableFromFurtherDown() {
        assertThat(read("edge:P:l:l:e{do:late=1}\nint:1:0:1:0:late").edges()).containsExactly("P: l -> l e () late=1");
    }

    @Test
    void aRepeatedUpdateThatCanFaultKeepsItsOwnLine() {
        List<Edge> edges = Fixtures.model("m.tck", HEAD + "edge:P:l:l:e{do:n=n+1}\n".repeat(2))
                .network()
                .processes()
                .get(0)
                .edges();
        assertThat(edges)
                .extracting(edge -> ((Statement.Assign) edge.update()).span().line())
                .containsExactly(9, 10);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            edge:P:l:m:e                   => 9:10: process `P` has no location named `m`; declare it before it is used
            edge:P:l:l:e{provided:y1<2}    => 9:23: the model has no clock or variable named `y1`; did you mean `y`?
            edge:P:l:l:e{provided:x!=1}    => 9:23: the clock `x` cannot be compared by `!=`; use one edge for `<` and one for `>`
            edge:P:l:l:e{provided:a==1}    => 9:23: `a` is an array of 2 cells, and needs an index; write `a[0]`
            edge:P:l:l:e{do:n=99999999999} => 9:19: the number `99999999999` does not fit in 32 bits; integers lie between -2147483648 and 2147483647
            process:Q                      => 9:9: process `Q` has no initial location; mark one with `{initial:}`
            event:e                        => 9:7: the event `e` is declared twice; the first declaration is at m.tck:2:7
            int:1:0:5:6:m                  => 9:11: the initial value 6 of `m` is outside its range 0..5; the form is `int:SIZE:MIN:MAX:INITIAL:NAME`
            sync:P@e:P@e                   => 9:10: process `P` occurs twice in this `sync`; a process takes one edge in a step
            locaton:P:m                    => 9:1: expected a declaration on a line of its own, but found `locaton`; did you mean `location`?
            """)
    void refuses(String line, String expected) {
        assertThat(Fixtures.refusal("m.tck", HEAD + line)).isEqualTo("m.tck:" + expected);
    }
}
