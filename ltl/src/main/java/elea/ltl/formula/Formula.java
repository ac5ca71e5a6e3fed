package elea.ltl.formula;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A formula over numbered propositions. */
public sealed interface Formula {
    record Atom(int proposition) implements Formula {}

    record Apply(
            Connective connective,
            List<Formula> operands,
            @Nullable TimeBound bound) implements Formula {}

    static Formula constant(boolean value) {
        return of(value ? Connective.AND : Connective.OR);
    }

    static Formula of(Connective connective, Formula... operands) {
        return new Apply(connective, List.of(operands), null);
    }

    /** The text in a syntax that Elea, Spot and Owl all read, if there are no bounds. */
    default String print(IntFunction<String> names) {
        StringBuilder text = new StringBuilder();
        print(this, names, text);
        return text.toString();
    }

    private static void print(Formula formula, IntFunction<String> names, StringBuilder text) {
        if (formula instanceof Atom atom) {
            text.append(names.apply(atom.proposition()));
            return;
        }
        Apply apply = (Apply) formula;
        Connective connective = apply.connective();
        if (apply.operands().isEmpty()) {
            text.append(connective == Connective.AND);
            return;
        }
        TimeBound bound = apply.bound();
        String operator = connective.symbol()
                + (bound == null ? "" : "[" + bound.relation().symbol() + bound.constant() + "]");
        boolean prefix = apply.operands().size() == 1 && (connective == Connective.NOT || connective.isTemporal());
        String before = prefix ? "(" + operator + " " : "(";
        for (Formula operand : apply.operands()) {
            print(operand, names, text.append(before));
            before = " " + operator + " ";
        }
        text.append(')');
    }
}
