package elea.ltl.explain;

import elea.ltl.formula.Connective;
import elea.ltl.formula.Formula;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Writes a formula as a reader would, with few parentheses. */
public final class Notation {
    private final IntFunction<String> atoms;

    public Notation(IntFunction<String> atoms) {
        this.atoms = atoms;
    }

    /** The formula without the conjunctions and disjunctions of one operand around it. */
    public static Formula bare(Formula formula) {
        return formula instanceof Formula.Apply apply
                        && apply.operands().size() == 1
                        && (apply.connective() == Connective.AND || apply.connective() == Connective.OR)
                ? bare(apply.operands().get(0))
                : formula;
    }

    public String of(Formula formula) {
        return bare(formula).accept(new Formula.Visitor<String>() {
            @Override
            public String atom(Formula.Atom atom) {
                return atoms.apply(atom.proposition());
            }

            @Override
            public String apply(Formula.Apply apply) {
                return compound(apply);
            }
        });
    }

    private String compound(Formula.Apply apply) {
        String operator = apply.operator();
        if (apply.operands().isEmpty()) {
            return Boolean.toString(apply.connective() == Connective.AND);
        } else if (apply.operands().size() > 1) {
            return apply.operands().stream()
                    .map(operand -> isInfix(operand) ? "(" + of(operand) + ")" : of(operand))
                    .collect(Collectors.joining(" " + operator + " "));
        }
        Formula operand = bare(apply.operands().get(0));
        String text = of(operand);
        if (isInfix(operand) || (operand instanceof Formula.Atom && text.matches("(?s).*[ <>=].*"))) {
            return operator + "(" + text + ")";
        }
        return operator + (apply.connective() == Connective.NOT ? "" : " ") + text;
    }

    private static boolean isInfix(Formula formula) {
        return bare(formula) instanceof Formula.Apply apply && apply.operands().size() > 1;
    }
}
