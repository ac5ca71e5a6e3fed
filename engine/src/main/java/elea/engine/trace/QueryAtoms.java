package elea.engine.trace;

import elea.frontend.Query;
import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.network.Network;
import elea.frontend.network.Operator;
import elea.frontend.network.Place;
import elea.frontend.network.TimedProcess;
import elea.product.code.Compiler;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the atoms of a query, each under the text that a reader knows it by. */
public final class QueryAtoms {
    private final Network network;
    private final Map<String, Condition> atoms = new LinkedHashMap<>();

    private QueryAtoms(Network network) {
        this.network = network;
    }

    public static Map<String, Condition> of(Network network, Query query) {
        QueryAtoms found = new QueryAtoms(network);
        conditions(query).forEach(found::visit);
        return found.atoms;
    }

    private static List<Condition> conditions(Query query) {
        if (query instanceof Query.Possibly possibly) {
            return List.of(possibly.goal());
        } else if (query instanceof Query.Invariantly invariantly) {
            return List.of(invariantly.invariant());
        } else if (query instanceof Query.PotentiallyAlways always) {
            return List.of(always.invariant());
        } else if (query instanceof Query.Eventually eventually) {
            return List.of(eventually.goal());
        } else if (query instanceof Query.LeadsTo leads) {
            return List.of(leads.trigger(), leads.goal());
        } else if (query instanceof Query.IntegerExtremum extremum) {
            return List.of(extremum.where());
        }
        return query instanceof Query.ClockExtremum extremum ? List.of(extremum.where()) : List.of();
    }

    private void visit(Condition condition) {
        if (condition instanceof Condition.Test test) {
            visit(test.expr());
        } else if (condition instanceof Condition.ClockComparison comparison) {
            // Negations have been pushed into it, so its span may say the opposite.
            Place minus = comparison.minus();
            if (comparison.bound() instanceof Expr.Constant bound) {
                add(
                        name(comparison.clock()) + (minus == null ? "" : " - " + name(minus)) + " "
                                + comparison.relation().symbol() + " " + bound.value(),
                        comparison);
            }
        }
        Compiler.parts(condition).forEach(this::visit);
    }

    private void visit(Expr expr) {
        if (expr instanceof Expr.Conditional conditional) {
            List.of(conditional.test(), conditional.then(), conditional.otherwise())
                    .forEach(this::visit);
        } else if (expr instanceof Expr.At at) {
            TimedProcess process = network.processes().get(at.process());
            for (int location : new TreeSet<>(at.locations())) {
                add(
                        process.name() + "." + process.locations().get(location).name(),
                        new Condition.Test(new Expr.At(at.process(), Set.of(location))));
            }
        } else if (expr instanceof Expr.Read read) {
            add(name(read.place()), new Condition.Test(expr));
        } else if (expr instanceof Expr.Binary binary) {
            String left = operand(binary.left());
            String right = operand(binary.right());
            String symbol = symbol(binary.operator());
            if (left != null && right != null && symbol != null) {
                add(left + " " + symbol + " " + right, new Condition.Test(expr));
            } else {
                visitLocations(binary.left());
                visitLocations(binary.right());
            }
        }
    }

    /** A sum such as {@code P.cs + Q.cs} has atoms inside. Its variables are numbers, and shown as such. */
    private void visitLocations(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            visitLocations(binary.left());
            visitLocations(binary.right());
        } else if (expr instanceof Expr.At) {
            visit(expr);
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

    private void add(String text, Condition meaning) {
        atoms.putIfAbsent(text, meaning);
    }
}
