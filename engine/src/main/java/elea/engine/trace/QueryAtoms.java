package elea.engine.trace;

import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.network.Network;
import elea.frontend.network.Operator;
import elea.frontend.network.Place;
import elea.frontend.network.Query;
import elea.frontend.network.TimedProcess;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the atoms of a query, each under the text that a reader knows it by. */
public final class QueryAtoms {
    private record Atom(String text, Condition meaning) {}

    private final Network network;

    private QueryAtoms(Network network) {
        this.network = network;
    }

    public static Map<String, Condition> of(Network network, Query query) {
        Map<String, Condition> atoms = new LinkedHashMap<>();
        new QueryAtoms(network).new InCondition()
                .inEach(query.accept(new Conditions()))
                .forEach(atom -> atoms.putIfAbsent(atom.text(), atom.meaning()));
        return atoms;
    }

    private static final class Conditions implements Query.Visitor<List<Condition>> {
        @Override
        public List<Condition> possibly(Query.Possibly query) {
            return List.of(query.goal());
        }

        @Override
        public List<Condition> invariantly(Query.Invariantly query) {
            return List.of(query.invariant());
        }

        @Override
        public List<Condition> potentiallyAlways(Query.PotentiallyAlways query) {
            return List.of(query.invariant());
        }

        @Override
        public List<Condition> eventually(Query.Eventually query) {
            return List.of(query.goal());
        }

        @Override
        public List<Condition> leadsTo(Query.LeadsTo query) {
            return List.of(query.trigger(), query.goal());
        }

        @Override
        public List<Condition> integerExtremum(Query.IntegerExtremum query) {
            return List.of(query.where());
        }

        @Override
        public List<Condition> clockExtremum(Query.ClockExtremum query) {
            return List.of(query.where());
        }

        @Override
        public List<Condition> unsupported(Query.Unsupported query) {
            return List.of();
        }
    }

    private final class InCondition implements Condition.Visitor<Stream<Atom>> {
        Stream<Atom> inEach(List<Condition> parts) {
            return parts.stream().flatMap(part -> part.accept(this));
        }

        @Override
        public Stream<Atom> test(Condition.Test test) {
            return test.expr().accept(new InTruthValue());
        }

        @Override
        public Stream<Atom> clockComparison(Condition.ClockComparison comparison) {
            if (!(comparison.bound() instanceof Expr.Constant bound)) {
                return Stream.empty();
            }
            // Negations have been pushed into it, so its span may say the opposite.
            Place minus = comparison.minus();
            return Stream.of(new Atom(
                    name(comparison.clock()) + (minus == null ? "" : " - " + name(minus)) + " "
                            + comparison.relation().symbol() + " " + bound.value(),
                    comparison));
        }

        @Override
        public Stream<Atom> all(Condition.All all) {
            return inEach(all.parts());
        }

        @Override
        public Stream<Atom> any(Condition.Any any) {
            return inEach(any.parts());
        }

        @Override
        public Stream<Atom> rate(Condition.Rate rate) {
            throw new IllegalArgumentException("a rate stands only in an invariant");
        }

        @Override
        public Stream<Atom> deadlock(Condition.Deadlock deadlock) {
            return Stream.empty();
        }
    }

    /** A sum such as {@code P.cs + Q.cs} has atoms inside. Its variables are numbers, and shown as such. */
    private class InNumber implements Expr.Visitor<Stream<Atom>> {
        @Override
        public Stream<Atom> constant(Expr.Constant constant) {
            return Stream.empty();
        }

        @Override
        public Stream<Atom> read(Expr.Read read) {
            return Stream.empty();
        }

        @Override
        public Stream<Atom> binary(Expr.Binary binary) {
            return Stream.of(binary.left(), binary.right()).flatMap(operand -> operand.accept(this));
        }

        @Override
        public Stream<Atom> conditional(Expr.Conditional conditional) {
            return Stream.empty();
        }

        @Override
        public Stream<Atom> sequence(Expr.Sequence sequence) {
            return Stream.empty();
        }

        @Override
        public Stream<Atom> at(Expr.At at) {
            TimedProcess process = network.processes().get(at.process());
            return at.locations().stream()
                    .sorted()
                    .map(location -> new Atom(
                            process.name() + "."
                                    + process.locations().get(location).name(),
                            new Condition.Test(new Expr.At(at.process(), Set.of(location)))));
        }

        @Override
        public Stream<Atom> took(Expr.Took took) {
            return Stream.empty();
        }
    }

    /** Where an expression stands for true or false, a variable and a simple comparison are atoms too. */
    private final class InTruthValue extends InNumber {
        @Override
        public Stream<Atom> read(Expr.Read read) {
            return Stream.of(new Atom(name(read.place()), new Condition.Test(read)));
        }

        @Override
        public Stream<Atom> binary(Expr.Binary binary) {
            String left = operand(binary.left());
            String right = operand(binary.right());
            String symbol = symbol(binary.operator());
            return left != null && right != null && symbol != null
                    ? Stream.of(new Atom(left + " " + symbol + " " + right, new Condition.Test(binary)))
                    : binary.accept(new InNumber());
        }

        @Override
        public Stream<Atom> conditional(Expr.Conditional conditional) {
            return Stream.of(conditional.test(), conditional.then(), conditional.otherwise())
                    .flatMap(part -> part.accept(this));
        }
    }

    private static @Nullable String operand(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return Integer.toString(constant.value());
        }
        return expr instanceof Expr.Read read ? name(read.place()) : null;
    }

    private static @Nullable String symbol(Operator operator) {
        return switch (operator) {
            case EQUAL -> "==";
            case NOT_EQUAL -> "!=";
            case LESS -> "<";
            case AT_MOST -> "<=";
            case GREATER -> ">";
            case AT_LEAST -> ">=";
            default -> null;
        };
    }

    private static String name(Place place) {
        return place.indices().isEmpty()
                ? place.variable().cells().get(place.offset()).name()
                : place.span().text();
    }
}
