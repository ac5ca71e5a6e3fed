package elea.tests.oracle;

import elea.frontend.ParsedModel;
import elea.frontend.network.Expr;
import elea.frontend.source.Source;
import elea.tests.logic.Tableau;
import elea.tests.semantics.Evaluator;
import elea.tests.semantics.Interpreter;
import elea.tests.semantics.ModelError;
import elea.tests.semantics.TooLarge;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** The region graphs of one network, each refined until it can answer what it is asked. */
public final class Regions {
    private record Shape(int formulaClocks, boolean ticking) {}

    private static final Shape PLAIN = new Shape(0, false);

    private final ParsedModel model;
    private final Interpreter interpreter;
    private final int grain;
    private final int maxNodes;
    private final Map<Shape, RegionGraph> graphs = new HashMap<>();
    private final Map<String, Expr> atoms = new HashMap<>();

    /**
     * @param grain a number that divides every clock constant of the model and of its properties
     * @param maxNodes the size of a graph at which a question ends in {@link TooLarge}
     */
    public Regions(ParsedModel model, int grain, int maxNodes) {
        this.model = model;
        this.interpreter = new Interpreter(model.network());
        this.grain = grain;
        this.maxNodes = maxNodes;
    }

    public Interpreter interpreter() {
        return interpreter;
    }

    /** If not, what the graphs find is real, but they miss behaviours. */
    public boolean areComplete() {
        return !interpreter.hasRates();
    }

    public int grain() {
        return grain;
    }

    int maxNodes() {
        return maxNodes;
    }

    public Expr atom(String text) {
        return atoms.computeIfAbsent(text, key -> model.vocabulary().atom(new Source("atom", key).all()));
    }

    /** The letter that a tableau reads in the state of an evaluator. */
    public long letter(Tableau tableau, Evaluator<?> evaluator) {
        long letter = 0;
        for (int index = 0; index < tableau.atoms().size(); index++) {
            if (evaluator.value(atom(tableau.atoms().get(index))) != 0) {
                letter |= 1L << index;
            }
        }
        return letter;
    }

    /** Counts the reachable regions. Throws a {@link ModelError} if one can happen. */
    public int explore() {
        return ask(graph -> graph.reachableNodes().size());
    }

    public boolean hasInitialState() {
        return ask(graph -> !graph.initialNodes().isEmpty());
    }

    /** Asks about the graph that has the network's clocks alone. */
    public <T> T ask(Function<RegionGraph, T> question) {
        return ask(0, false, question);
    }

    /** The question may be asked several times, of ever finer graphs. */
    public <T> T ask(int formulaClocks, boolean ticking, Function<RegionGraph, T> question) {
        Shape shape = new Shape(formulaClocks, ticking);
        RegionGraph graph = graphs.containsKey(shape) ? graphs.remove(shape) : create(shape);
        while (true) {
            try {
                T answer = question.apply(graph);
                if (formulaClocks == 0) {
                    graphs.put(shape, graph);
                }
                return answer;
            } catch (Ceilings.TooLow request) {
                graph = graph.refined(request);
            }
        }
    }

    private RegionGraph create(Shape shape) {
        RegionGraph plain = graphs.get(PLAIN);
        Ceilings ceilings = plain != null ? plain.ceilings() : new Ceilings(interpreter.clocks(), grain);
        int more = shape.formulaClocks() + (shape.ticking() ? 1 : 0);
        return new RegionGraph(interpreter, ceilings.extended(more), shape.ticking(), maxNodes);
    }
}
