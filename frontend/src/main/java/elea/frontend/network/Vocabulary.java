package elea.frontend.network;

import elea.frontend.source.Span;
import java.util.List;

/** Gives the names in a formula their meaning in one model. Each method refuses bad text with an InputException. */
public interface Vocabulary {
    /** Whether a word, such as {@code Gate} or {@code Gate.Free}, is a name of the model or starts with one and a dot. */
    boolean declares(String word);

    /** Reads an atom: {@code P.loc}, {@code P(1)@go}, a label, or an integer expression without clocks. */
    Expr atom(Span text);

    /** Reads a constant integer expression. */
    int constant(Span text);

    /** Binds {@code name} to each value of a type such as {@code id_t} or {@code int[1,4]}, in ascending order. */
    List<Binding> bind(String name, Span type);

    /** A vocabulary in which a quantifier's variable has this value. */
    record Binding(int value, Vocabulary vocabulary) {}
}
