package elea.frontend;

import static java.util.stream.Collectors.joining;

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

/** Shows the parts of a network as short texts. */
final class Printer implements Condition.Visitor<String>, Expr.Visitor<String>, Statement.Visitor<String> {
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
        return condition.accept(this);
    }

    String show(Expr expr) {
        return expr.accept(this);
    }

    String show(Statement statement) {
        return statement.accept(this);
    }

    String show(Place place) {
        return place.variable().cells().get(place.offset()).name()
                + place.indices().stream()
                        .map(index -> "<" + show(index.value()) + ">")
                        .collect(joining());
    }

    @Override
    public String test(Condition.Test test) {
        return show(test.expr());
    }

    @Override
    public String clockComparison(Condition.ClockComparison c) {
        return show(c.clock())
                + (c.minus() == null ? "" : "-" + show(c.minus()))
                + c.relation().symbol()
                + show(c.bound());
    }

    @Override
    public String all(Condition.All all) {
        return all.parts().stream().map(this::show).collect(joining(" & ", "(", ")"));
    }

    @Override
    public String any(Condition.Any any) {
        return any.parts().stream().map(this::show).collect(joining(" | ", "(", ")"));
    }

    @Override
    public String rate(Condition.Rate rate) {
        return show(rate.clock()) + "'==" + show(rate.value());
    }

    @Override
    public String deadlock(Condition.Deadlock deadlock) {
        return deadlock.negated() ? "!deadlock" : "deadlock";
    }

    @Override
    public String constant(Expr.Constant constant) {
        return String.valueOf(constant.value());
    }

    @Override
    public String read(Expr.Read read) {
        return show(read.place());
    }

    @Override
    public String binary(Expr.Binary binary) {
        return "(" + show(binary.left())
                + SYMBOLS.get(List.of(Operator.values()).indexOf(binary.operator())) + show(binary.right()) + ")";
    }

    @Override
    public String conditional(Expr.Conditional c) {
        return "(" + show(c.test()) + "?" + show(c.then()) + ":" + show(c.otherwise()) + ")";
    }

    @Override
    public String sequence(Expr.Sequence sequence) {
        return "(" + show(sequence.first()) + ", " + show(sequence.value()) + ")";
    }

    @Override
    public String at(Expr.At at) {
        TimedProcess process = network.processes().get(at.process());
        return process.name() + "."
                + at.locations().stream()
                        .map(l -> process.locations().get(l).name())
                        .collect(joining("/"));
    }

    @Override
    public String took(Expr.Took took) {
        return network.processes().get(took.process()).name() + "@"
                + took.events().stream().map(network.events()::get).collect(joining("/"));
    }

    @Override
    public String assign(Statement.Assign assign) {
        return show(assign.target()) + "=" + show(assign.value());
    }

    @Override
    public String setClock(Statement.SetClock set) {
        return show(set.target()) + ":=" + (set.source() == null ? "" : show(set.source()) + "+") + show(set.offset());
    }

    @Override
    public String clear(Statement.Clear clear) {
        return "clear";
    }

    @Override
    public String block(Statement.Block block) {
        return block.statements().stream().map(this::show).collect(joining("; ", "{", "}"));
    }

    @Override
    public String ifElse(Statement.If branch) {
        return "if " + show(branch.test()) + " " + show(branch.then()) + " else " + show(branch.otherwise());
    }

    @Override
    public String whileLoop(Statement.While loop) {
        return "while " + show(loop.test()) + " " + show(loop.body());
    }

    @Override
    public String call(Statement.Call call) {
        return "call " + show(call.procedure().body());
    }

    @Override
    public String returning(Statement.Return exit) {
        return "return";
    }

    @Override
    public String fail(Statement.Fail fail) {
        return "fail";
    }
}
