package elea.frontend.language.model;

import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.Type;
import elea.frontend.source.InputException;
import elea.frontend.source.Suggestions;
import elea.frontend.syntax.Declaration;
import elea.frontend.syntax.Term;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The values that the user gives to constants: {@code N} for a global one, {@code Template.N} for a local one. */
final class Overrides {
    private final Map<String, Integer> values;
    private final Set<String> constants = new HashSet<>();

    Overrides(Map<String, Integer> values) {
        this.values = new TreeMap<>(values);
    }

    /** The initialiser of a declared name, or the user's value in its place. */
    @Nullable
    Term initialiser(String key, Value.TypeName type, Declaration.Declarator declarator) {
        boolean settable = type.constant() && type.type() instanceof Type.Range;
        if (settable) {
            constants.add(key);
        }
        Integer value = values.get(key);
        if (value == null) {
            return declarator.initialiser();
        }
        if (!settable) {
            throw new InputException(
                    declarator.name(),
                    "cannot set `" + key + "`: it is "
                            + (type.constant() ? type.type().describe() : "not declared `const`"),
                    "only a constant integer or boolean can be set");
        }
        return new Term.Literal(value, declarator.name());
    }

    /** Refuses a value that no constant took. */
    void check() {
        for (String name : values.keySet()) {
            if (!constants.contains(name)) {
                throw new InputException(
                        null, "cannot set `" + name + "`: the model has no constant of that name", help(name));
            }
        }
    }

    private @Nullable String help(String name) {
        for (String constant : new TreeSet<>(constants)) {
            if (constant.endsWith("." + name)) {
                return "did you mean `" + constant + "`?";
            }
        }
        return Suggestions.didYouMean(name, constants);
    }
}
