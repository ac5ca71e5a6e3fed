package elea.ltl;

import elea.frontend.network.Vocabulary;
import elea.frontend.source.Diagnostic;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import elea.ltl.formula.Formula;
import java.util.ArrayList;
import java.util.List;

/** Names have their meaning in a model. */
record ModelScope(Vocabulary vocabulary, Atoms atoms, String binding) implements Scope {
    @Override
    public Formula atom(Span text) {
        try {
            return atoms.add(vocabulary.atom(text), describe(text));
        } catch (InputException refusal) {
            throw explain(text, refusal);
        }
    }

    /** An unknown word may hide operators: {@code GFdnoe} is near to {@code done}, and {@code aUb} lacks spaces. */
    private InputException explain(Span atom, InputException refusal) {
        String text = atom.text();
        int end = 0;
        while (end < text.length() && (Character.isJavaIdentifierPart(text.charAt(end)) || text.charAt(end) == '.')) {
            end++;
        }
        if (end == 0 || vocabulary.declares(text.substring(0, end))) {
            return refusal;
        }
        for (int i = 1; i < end - 1; i++) {
            if ("URWMV".indexOf(text.charAt(i)) >= 0 && vocabulary.declares(text.substring(i + 1, end))) {
                String spaced = text.substring(0, i) + " " + text.charAt(i) + " " + text.substring(i + 1);
                Diagnostic diagnostic = refusal.diagnostic();
                return new InputException(
                        diagnostic.span(), diagnostic.message(), "the operator needs spaces, as in `" + spaced + "`");
            }
        }
        for (int i = 1; i < end && "FGX".indexOf(text.charAt(i - 1)) >= 0 && !suggestsName(refusal); i++) {
            try {
                vocabulary.atom(new Span(atom.source(), atom.start() + i, atom.end()));
            } catch (InputException shorter) {
                if (suggestsName(shorter)) {
                    return shorter;
                }
            }
        }
        return refusal;
    }

    private static boolean suggestsName(InputException refusal) {
        String help = refusal.diagnostic().help();
        return help != null && help.startsWith("did you mean");
    }

    @Override
    public int constant(Span text) {
        return vocabulary.constant(text);
    }

    @Override
    public List<Scope> bind(Span variable, Span type) {
        List<Scope> scopes = new ArrayList<>();
        for (Vocabulary.Binding value : vocabulary.bind(variable.text(), type)) {
            String bound = (binding.isEmpty() ? "" : binding + ", ") + variable.text() + " = " + value.value();
            scopes.add(new ModelScope(value.vocabulary(), atoms, bound));
        }
        return scopes;
    }
}
