package elea.ltl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import elea.frontend.network.Vocabulary;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import elea.ltl.syntax.FormulaReader;
import elea.ltl.syntax.Syntax;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxTest {
    private static final Vocabulary MODEL =
            new FakeVocabulary("a", "b", "c", "n", "q", "f", "P", "F", "X", "M", "Gate", "Free", "GF1", "done");

    private static String show(Syntax syntax) {
        if (syntax instanceof Syntax.Atom atom) {
            return "{" + atom.span().text().strip() + "}";
        }
        if (syntax instanceof Syntax.Quantified all) {
            return (all.universal() ? "forall " : "exists ") + all.variable().text() + " "
                    + all.type().text() + "(" + show(all.body()) + ")";
        }
        Syntax.Apply apply = (Syntax.Apply) syntax;
        Syntax.Bound bound = apply.bound();
        return apply.connective().symbol()
                + (bound == null
                        ? ""
                        : bound.relation().symbol() + bound.constant().text())
                + apply.operands().stream().map(SyntaxTest::show).collect(Collectors.joining(",", "(", ")"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a -> b <-> c               ; ->({a},<->({b},{c}))
            a -> b xor c | a & b U c   ; ->({a},xor({b},|({c},&({a},U({b},{c})))))
            a U b W c V a              ; U({a},W({b},R({c},{a})))
            a && b and c || not a      ; |(&({a},{b},{c}),!({a}))
            F a U !b imply true        ; ->(U(F({a}),!({b})),&())
            [] <> a                    ; G(F({a}))
            □(a → ◇¬b ∧ ○c) ↔ a ∨ b    ; <->(G(->({a},&(F(!({b})),X({c})))),|({a},{b}))
            GFa                        ; G(F({a}))
            Fa U Gb                    ; U(F({a}),G({b}))
            G!a                        ; G(!({a}))
            XXfalse                    ; X(X(|()))
            G Gate.Free                ; G({Gate.Free})
            FGate.Free & GFree & GF1   ; &(F({Gate.Free}),G({Free}),{GF1})
            F(a)                       ; F({a})
            F F.idle | GF(1).idle      ; |(F({F.idle}),G({F(1).idle}))
            F F@go & F(2)@go           ; &(F({F@go}),{F(2)@go})
            G X & X X > 0 & X[0]       ; &(G({X}),X({X > 0}),{X[0]})
            M M n < M                  ; M({M},{n < M})
            G "F" & "F" + 1 > 2        ; &(G({F}),{F  + 1 > 2})
            F n == 0                   ; F({n == 0})
            F (n + 1) * 2 > -n         ; F({(n + 1) * 2 > -n})
            !(n == 0) & (!n) == 0      ; &(!({n == 0}),{(!n) == 0})
            (n & 4) != 0 U n<-1        ; U({(n & 4) != 0},{n<-1})
            G f(1, a && b) U q[q[0]].x ; U(G({f(1, a && b)}),{q[q[0]].x})
            G(a && b ? n : 0)          ; G({a && b ? n : 0})
            (if a then 1 else 2) == n  ; {(if a then 1 else 2) == n}
            G (sum (i : T) q[i]) <= 1  ; G({(sum (i : T) q[i]) <= 1})
            G\u00A0n \u2212 1 > 0      ; G({n \u2212 1 > 0})
            GF[<=2] a                  ; G(F<=2({a}))
            a U[>N-1] (b) R[≥ 3] X[0]  ; U>N-1({a},R>=3({b},{X[0]}))
            F[<?] a                    ; F<?({a})
            a & forall (i : int[1,2]) Fi U b | c ; &({a},forall i int[1,2](|(U(F({i}),{b}),{c})))
            Gexists (Fi : T) (Fi > 0)  ; G(exists Fi T({Fi > 0}))
            """)
    void readsWithAModel(String formula, String tree) {
        assertThat(show(FormulaReader.read(Samples.text(formula), MODEL))).isEqualTo(tree);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            GFa & Xready          ; &(G(F({a})),X({ready}))
            GFP.a | GGate.Free    ; |(G(F({P.a})),G({Gate.Free}))
            F F@go & F.idle & X1  ; &(F({F@go}),{F.idle},{X1})
            FaUb                  ; F({aUb})
            """)
    void readsWithoutAModel(String formula, String tree) {
        assertThat(show(FormulaReader.read(Samples.text(formula), null))).isEqualTo(tree);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            ~ ~                   ; 1:1: the formula is empty
            G(a -> F b            ; 1:2: this `(` is never closed
            G a)                  ; 1:4: this `)` closes nothing
            G(q[1) > 0]           ; 1:6: expected `]`, but found `)`
            a &                   ; 1:3: expected a formula after `&`, but the formula ends
            G()                   ; 1:3: expected a formula after `(`, but found `)`
            G(n == )              ; 1:8: expected a value after `==`
            n == G b              ; 1:6: expected a value after `==`, but found `G`
            a & G                 ; to use it as a name, put it in quotes
            G(a b)                ; 1:5: expected an operator, but found `b`
            a Ub                  ; put a space after it
            aU b                  ; put a space before it
            aUb                   ; as in `a U b`
            GFdnoe                ; did you mean `done`
            G Gaet.Free           ; did you mean `Gate`
            X1 == 2               ; no name `X1`
            G !n == 0             ; 1:3: `!n == 0` is ambiguous
            G(n => 1)             ; an implication is `->`
            n = 0                 ; write `==`
            n ≤ 1                 ; write `<=`
            a & 😀                 ; U+1F600
            G "a                  ; close the quoted atom
            (F a) == 1            ; 1:2: the temporal operator `F`
            A[] a                 ; this is a query
            a --> b               ; `-->` belongs to queries
            X[<=2] a              ; `X` takes no time bound
            a W[<2] b             ; `W` takes no time bound
            G[1,2] a              ; `[1,2]` is not a time bound
            G[<=] a               ; is not a time bound
            G[<=-1] a             ; is negative
            G[<=2000000000] a     ; clock constant limit
            F[<?] a & F[<?] b     ; only one bound may be `?`
            F[<?] a <-> b         ; has no tightest value
            forall i : T a        ; `forall` needs a variable and its type
            forall (i :) a        ; lacks a type
            """)
    void explainsMistakes(String formula, String words) {
        assertThatThrownBy(() -> Specification.read(Samples.text(formula), List.of(), MODEL))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '~',
            value = {"(;)", "X;~~", "!(;)", "~a U ~;~~", "X(a & (;))"})
    void nestingHasALimit(String open, String close) {
        int deepest = open.startsWith("X(") ? 500 : 1_000;
        Specification deep =
                Specification.read(Samples.text(open.repeat(deepest) + "b" + close.repeat(deepest)), List.of(), MODEL);
        assertThat(Samples.violations(deep).automaton().states()).isPositive();
        Span deeper = Samples.text(open.repeat(deepest + 1) + "b" + close.repeat(deepest + 1));
        assertThatThrownBy(() -> Specification.read(deeper, List.of(), MODEL)).hasMessageContaining("nesting limit");
    }

    @Test
    void anyTextGivesAFormulaOrADiagnostic() {
        String[] pieces = "a F G X U ( ) [ ] <= 2 ! & -> \" . @ ? : forall if sum i - , GFa ".split(" ", -1);
        Random random = new Random(5);
        int read = 0;
        for (int i = 0; i < 5_000; i++) {
            StringBuilder text = new StringBuilder();
            for (int k = random.nextInt(7); k >= 0; k--) {
                text.append(pieces[random.nextInt(pieces.length)]).append(random.nextBoolean() ? " " : "");
            }
            try {
                FormulaReader.read(Samples.text(text.toString()), i % 2 == 0 ? MODEL : null);
                read++;
            } catch (InputException e) {
                assertThat(e.diagnostic().render()).contains("error: ");
            }
        }
        assertThat(read).isPositive();
    }
}
