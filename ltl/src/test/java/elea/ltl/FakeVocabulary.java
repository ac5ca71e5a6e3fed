package elea.ltl;

import elea.frontend.network.Expr;
import elea.frontend.network.Operator;
import elea.frontend.network.Vocabulary;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import elea.frontend.source.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A model of nothing but names. An atom whose first word is declared means "process n is in location 0", for a number n
 * of its own; with a bracket in it, it is a division, which can fail.
 */
final class FakeVocabulary implements Vocabulary {
    private final Set<String> names;
    private final Map<String, Integer> constants;
    private final List<String> atoms;

    /** The names are the first atoms, in this order. */
    FakeVocabulary(String... names) {
        this(Set.of(names), Map.of("N", 3), new ArrayList<>(List.of(names)));
    }

    private FakeVocabulary(Set<String> names, Map<String, Integer> constants, List<String> atoms) {
        this.names = names;
        this.constants = constants;
        this.atoms = atoms;
    }

    int number(String atom) {
        return atoms.indexOf(atom);
    }

    /** Evaluates as the engine does, and asks {@code letter} for each atom that it reads. */
    static boolean holds(Expr expr, IntPredicate letter) {
        if (expr instanceof Expr.Conditional choice) {
            return holds(holds(choice.test(), letter) ? choice.then() : choice.otherwise(), letter);
        }
        if (expr instanceof Expr.Binary binary) {
            int left = holds(binary.left(), letter) ? 1 : 0;
            return binary.operator().apply(left, holds(binary.right(), letter) ? 1 : 0) != 0;
        }
        return expr instanceof Expr.At at ? letter.test(at.process()) : !expr.equals(Expr.FALSE);
    }

    @Override
    public boolean declares(String word) {
        return names.contains(word.split("\\.", 2)[0]) || constants.containsKey(word);
    }

    @Override
    public Expr atom(Span span) {
        String text = span.text();
        String first = text.split("\\W", 2)[0];
        if (!declares(first)) {
            throw new InputException(span, "no name `" + first + "`", Suggestions.didYouMean(first, names));
        }
        for (Map.Entry<String, Integer> constant : constants.entrySet()) {
            text = text.replaceAll(
                    "\\b" + constant.getKey() + "\\b", constant.getValue().toString());
        }
        if (!atoms.contains(text)) {
            atoms.add(text);
        }
        Expr at = new Expr.At(number(text), Set.of(0));
        return text.contains("[") ? new Expr.Binary(Operator.DIVIDE, at, Expr.TRUE, span) : at;
    }

    @Override
    public int constant(Span text) {
        return constants.containsKey(text.text()) ? constants.get(text.text()) : Integer.parseInt(text.text());
    }

    @Override
    public List<Binding> bind(String name, Span type) {
        String[] range = type.text().split("\\D+", -1);
        return IntStream.rangeClosed(Integer.parseInt(range[1]), Integer.parseInt(range[2]))
                .mapToObj(value -> {
                    Map<String, Integer> more = new HashMap<>(constants);
                    more.put(name, value);
                    return new Binding(value, new FakeVocabulary(names, more, atoms));
                })
                .toList();
    }
}
