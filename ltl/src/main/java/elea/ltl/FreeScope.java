package elea.ltl;

import elea.frontend.parsing.SpanStream;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import elea.ltl.formula.Formula;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** There is no model, and each atom is a proposition of its own. */
final class FreeScope implements Scope {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> texts = new ArrayList<>();

    List<String> texts() {
        return texts;
    }

    @Override
    public Formula atom(Span atom) {
        String text = plain(atom).strip();
        if (text.equals("0") || text.equals("1")) {
            return Formula.constant(text.equals("1"));
        }
        return new Formula.Atom(numbers.computeIfAbsent(text, fresh -> {
            texts.add(fresh);
            return texts.size() - 1;
        }));
    }

    private static String plain(Span text) {
        StringBuilder plain = new StringBuilder();
        text.text().chars().forEach(c -> plain.append(SpanStream.plain((char) c)));
        return plain.toString();
    }

    @Override
    public int constant(Span text) {
        try {
            return Integer.parseInt(plain(text));
        } catch (NumberFormatException e) {
            throw new InputException(
                    text, "`" + text.text() + "` is no time bound without a model", "write a number below 2^30");
        }
    }

    @Override
    public List<Scope> bind(Span variable, Span type) {
        throw new InputException(
                type, "a quantifier needs a model", "write its instances out, joined by `&` or by `|`");
    }

    @Override
    public String binding() {
        return "";
    }
}
