package elea.ltl;

import elea.frontend.network.Relation;
import elea.frontend.source.Source;
import elea.frontend.source.Span;
import elea.ltl.formula.Connective;
import elea.ltl.formula.Formula;
import elea.ltl.formula.TimeBound;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Formulas for tests. */
final class Samples {
    static final List<String> NAMES = List.of("a", "b", "c");

    private Samples() {}

    static Span text(String formula) {
        return new Source("--ltl", formula).all();
    }

    static FakeVocabulary vocabulary() {
        return new FakeVocabulary("a", "b", "c");
    }

    static BoundAutomaton violations(Specification specification) {
        return specification.instances().get(0).violations(Translator.builtIn());
    }

    /** {@code pattern} with each number from 1 to {@code count} for {@code #}, joined by {@code joint}. */
    static String repeat(String pattern, int count, String joint) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> pattern.replace("#", Integer.toString(i)))
                .collect(Collectors.joining(joint));
    }

    static Formula random(Random random, int size, boolean timed) {
        return random(random, size, timed, new ArrayList<>());
    }

    /** Reuses earlier subformulas and favours {@code GF} and {@code FG}, since the rewriting rules need them to fire. */
    private static Formula random(Random random, int size, boolean timed, List<Formula> earlier) {
        if (size <= 1) {
            int kind = random.nextInt(24);
            if (kind < 4 && !earlier.isEmpty()) {
                return earlier.get(random.nextInt(earlier.size()));
            }
            Formula atom =
                    kind == 4 ? Formula.constant(random.nextBoolean()) : new Formula.Atom(random.nextInt(NAMES.size()));
            return kind % 3 == 0 ? Formula.of(Connective.NOT, atom) : atom;
        }
        if (random.nextInt(10) == 0) {
            boolean recurs = random.nextBoolean();
            Formula inner = Formula.of(
                    recurs ? Connective.FINALLY : Connective.GLOBALLY, random(random, size - 2, timed, earlier));
            return Formula.of(recurs ? Connective.GLOBALLY : Connective.FINALLY, inner);
        }
        Connective[] all = Connective.values();
        Connective[] common = {Connective.AND, Connective.OR, Connective.FINALLY, Connective.GLOBALLY, Connective.UNTIL
        };
        Connective connective =
                random.nextBoolean() ? all[random.nextInt(all.length)] : common[random.nextInt(common.length)];
        int left = 1 + random.nextInt(size - 1);
        List<Formula> operands =
                switch (connective) {
                    case NOT, NEXT, FINALLY, GLOBALLY -> List.of(random(random, size - 1, timed, earlier));
                    default ->
                        List.of(random(random, left, timed, earlier), random(random, size - 1 - left, timed, earlier));
                };
        TimeBound bound = timed && connective.takesBound() && random.nextInt(3) > 0
                ? new TimeBound("", List.of(Relation.values()).get(random.nextInt(4)), random.nextInt(4))
                : null;
        Formula formula = new Formula.Apply(connective, operands, bound);
        if (size <= 3) {
            earlier.add(formula);
        }
        return formula;
    }
}
