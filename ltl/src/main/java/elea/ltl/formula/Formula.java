package elea.ltl.formula;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A formula over numbered propositions. */
public sealed interface Formula {
    record Atom(int proposition) implements Formula {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.atom(this);
        }

        @Override
        public boolean isBoolean() {
            return true;
        }

        @Override
        public void addPropositions(Set<Integer> into) {
            into.add(proposition);
        }
    }

    record Apply(
            Connective connective,
            List<Formula> operands,
            @Nullable TimeBound bound) implements Formula {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.apply(this);
        }

        @Override
        public boolean isBoolean() {
            boolean result = !connective.isTemporal();
            for (int i = 0; result && i < operands.size(); i++) {
                result = operands.get(i).isBoolean();
            }
            return result;
        }

        @Override
        public void addPropositions(Set<Integer> into) {
            for (Formula operand : operands) {
                operand.addPropositions(into);
            }
        }

        /** The connective as it is written, with its bound. */
        public String operator() {
            return connective.symbol()
                    + (bound == null ? "" : "[" + bound.relation().symbol() + bound.constant() + "]");
        }
    }

    /** A walk with one method for each kind of formula, so that a new kind cannot be overlooked. */
    interface Visitor<R> {
        R atom(Atom atom);

        R apply(Apply apply);
    }

    <R> R accept(Visitor<R> visitor);

    /** Whether it has no temporal operator. */
    boolean isBoolean();

    void addPropositions(Set<Integer> into);

    static Formula constant(boolean value) {
        return of(value ? Connective.AND : Connective.OR);
    }

    static Formula of(Connective connective, Formula... operands) {
        return new Apply(connective, List.of(operands), null);
    }

    /** The text in a syntax that Elea, Spot and Owl all read, if there are no bounds. */
    default String print(IntFunction<String> names) {
        StringBuilder text = new StringBuilder();
        accept(new Visitor<Void>() {
            @Override
            public Void atom(Atom atom) {
                text.append(names.apply(atom.proposition()));
                return null;
            }

            @Override
            public Void apply(Apply apply) {
                Connective connective = apply.connective();
                if (apply.operands().isEmpty()) {
                    text.append(connective == Connective.AND);
                    return null;
                }
                boolean prefix =
                        apply.operands().size() == 1 && (connective == Connective.NOT || connective.isTemporal());
                String before = prefix ? "(" + apply.operator() + " " : "(";
                for (Formula operand : apply.operands()) {
                    text.append(before);
                    operand.accept(this);
                    before = " " + apply.operator() + " ";
                }
                text.append(')');
                return null;
            }
        });
        return text.toString();
    }
}
