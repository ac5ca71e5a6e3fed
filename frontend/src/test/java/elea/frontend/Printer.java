package elea.frontend;

import static java.util.stream.Collectors.joining;

import elea.frontend.lowering.Conditions;
import elea.frontend.network.Condition;
import elea.frontend.network.Edge;
import elea.frontend.network.Expr;
import elea.frontend.network.Network;
import elea.frontend.network.Operator;
import elea.frontend.network.Place;
import elea.frontend.network.Statement;
import elea.frontend.network.Sync;
import elea.frontend.network.TimedProcess;
import elea.frontend.network.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Shows the parts of a network as short texts. */
final class Printer {
    private static final List<String> SYMBOLS = List.of("+ - * / % << >> & | ^ <? >? == != < <= > >=".split(" ", -1));

    private final Network network;

    Printer(ParsedModel model) {
        network = model.network();
    }

    List<String> edges() {
        List<String> edges = new ArrayList<>();
        for (TimedProcess process : network.processes()) {
            for (Edge edge : process.edges()) {
                edges.add(process.name() + ": "
                        + process.locations().get(edge.source()).name() + " -> "
                        + process.locations().get(edge.target()).name() + " "
                        + network.events().get(edge.event())
                        + " " + show(edge.guard()) + " " + show(edge.update()));
            }
        }
        return edges;
    }

    List<String> syncs() {
        return network.syncs().stream()
                .map(sync -> sync.participants().stream().map(this::show).collect(joining(" "))
                        + (sync.urgent() ? " urgent" : "")
                        + (sync.priority() != 0 ? " priority " + sync.priority() : ""))
                .toList();
    }

    /** The cells of the state, with their ranges and initial values. */
    List<String> state() {
        return network.variables().stream()
                .filter(variable -> variable.kind() == Variable.Kind.STATE)
                .flatMap(variable -> variable.cells().stream())
                .map(cell -> cell.name() + ":" + cell.min() + ".." + cell.max() + "=" + cell.initial())
                .toList();
    }

    private String show(Sync.Participant participant) {
        String text = network.processes().get(participant.process()).name() + "@"
                + network.events().get(participant.event());
        return participant.weak() ? "[" + text + "]" : text;
    }

    String show(Condition condition) {
        if (condition instanceof Condition.Test test) {
            return show(test.expr());
        } else if (condition instanceof Condition.ClockComparison c) {
            return show(c.clock())
                    + (c.minus() == null ? "" : "-" + show(c.minus()))
                    + c.relation().symbol()
                    + show(c.bound());
        } else if (condition instanceof Condition.Deadlock deadlock) {
            return deadlock.negated() ? "!deadlock" : "deadlock";
        }
        return Conditions.parts(condition).stream()
                .map(this::show)
                .collect(joining(condition instanceof Condition.All ? " & " : " | ", "(", ")"));
    }

    String show(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return String.valueOf(constant.value());
        } else if (expr instanceof Expr.Read read) {
            return show(read.place());
        } else if (expr instanceof Expr.Binary binary) {
            return "(" + show(binary.left())
                    + SYMBOLS.get(List.of(Operator.values()).indexOf(binary.operator())) + show(binary.right()) + ")";
        } else if (expr instanceof Expr.Conditional c) {
            return "(" + show(c.test()) + "?" + show(c.then()) + ":" + show(c.otherwise()) + ")";
        } else if (expr instanceof Expr.At at) {
            TimedProcess process = network.processes().get(at.process());
            return process.name() + "."
                    + at.locations().stream()
                            .map(l -> process.locations().get(l).name())
                            .collect(joining("/"));
        } else if (expr instanceof Expr.Took took) {
            return network.processes().get(took.process()).name() + "@"
                    + took.events().stream().map(network.events()::get).collect(joining("/"));
        }
        Expr.Sequence sequence = (Expr.Sequence) expr;
        return "(" + show(sequence.first()) + ", " + show(sequence.value()) + ")";
    }

    String show(Statement statement) {
        if (statement instanceof Statement.Assign assign) {
            return show(assign.target()) + "=" + show(assign.value());
        } else if (statement instanceof Statement.SetClock set) {
            return show(set.target()) + ":=" + (set.source() == null ? "" : show(set.source()) + "+")
                    + show(set.offset());
        } else if (statement instanceof Statement.Block block) {
            return block.statements().stream().map(this::show).collect(joining("; ", "{", "}"));
        } else if (statement instanceof Statement.If branch) {
            return "if " + show(branch.test()) + " " + show(branch.then()) + " else " + show(branch.otherwise());
        } else if (statement instanceof Statement.While loop) {
            return "while " + show(loop.test()) + " " + show(loop.body());
        } else if (statement instanceof Statement.Call call) {
            return "call " + show(call.procedure().body());
        }
        return statement.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    String show(Place place) {
        return place.variable().cells().get(place.offset()).name()
                + place.indices().stream()
                        .map(index -> "<" + show(index.value()) + ">")
                        .collect(joining());
    }
}
