package elea.frontend.language.model;

import elea.frontend.analysis.ConstantEvaluator;
import elea.frontend.language.code.Context;
import elea.frontend.language.code.Unknowns;
import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.Cells;
import elea.frontend.language.types.ScalarType;
import elea.frontend.language.types.Size;
import elea.frontend.language.types.Space;
import elea.frontend.language.types.Type;
import elea.frontend.lowering.Exprs;
import elea.frontend.lowering.Storage;
import elea.frontend.network.Place;
import elea.frontend.network.Statement;
import elea.frontend.network.Variable;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives the variables, constants and channels of a model their cells and initial values. */
final class Definitions {
    private final Storage storage;
    private final Channels channels;
    private final List<Variable> state = new ArrayList<>();

    Definitions(Storage storage, Channels channels) {
        this.storage = storage;
        this.channels = channels;
    }

    /** The clocks and the variables of the state so far, in order. */
    List<Variable> state() {
        return state;
    }

    /**
     * Allocates a variable, and gives what its name stands for.
     *
     * @param kind that of its integers
     * @param initialiser writes the statement that gives a variable of this type its first value
     */
    Value.Ref variable(
            Context context,
            String name,
            Span span,
            Type type,
            Variable.Kind kind,
            Function<Value.Ref, Statement> initialiser) {
        Size size = type.size();
        storage.checkRoom(Variable.Kind.CLOCK, size.clocks(), span);
        storage.checkRoom(kind, size.integers(), span);
        Map<Space, Variable> variables = new HashMap<>();
        Function<Value.Ref, Statement> complete = initialiser;
        if (size.reals() > 0) {
            Variable reals = new Variable(name, kind, -1, Cells.of(name, type, Space.REAL), span);
            variables.put(Space.REAL, reals);
            complete = target -> {
                Value.Ref whole = target.in(Space.REAL, reals);
                return kind == Variable.Kind.CONSTANT
                        ? context.state().reals.initialise(reals, () -> initialiser.apply(whole))
                        : initialiser.apply(whole);
            };
        }
        ConstantEvaluator.Initial cells = initial(context, name, span, type, complete);
        if (size.integers() > 0) {
            variables.put(Space.INTEGER, storage.add(name, kind, cells.integers(), span));
        }
        if (size.clocks() > 0) {
            variables.put(Space.CLOCK, storage.add(name, Variable.Kind.CLOCK, cells.clocks(), span));
        }
        if (size.channels() > 0) {
            variables.put(Space.CHANNEL, channels.add(name, type, span));
        }
        for (Space space : List.of(Space.INTEGER, Space.CLOCK)) {
            Variable variable = variables.get(space);
            if (variable != null && (space == Space.CLOCK || kind == Variable.Kind.STATE)) {
                state.add(variable);
            }
        }
        if (kind == Variable.Kind.STATE) {
            ScalarType.note(
                    type, new Size(first(variables.get(Space.INTEGER)), first(variables.get(Space.CLOCK)), 0, 0));
        }
        return new Value.Ref(type, variables, Size.NONE, List.of(), true, span);
    }

    /** A constant, which takes cells only if it is an array or a record. */
    Value constant(Context context, String name, Span span, Type type, Function<Value.Ref, Statement> initialiser) {
        if (type instanceof Type.Range range) {
            return new Value.Int(
                    Exprs.of(initial(context, name, span, type, initialiser)
                            .integers()
                            .get(0)
                            .initial()),
                    range.scalars());
        }
        return variable(context, name, span, type, Variable.Kind.CONSTANT, initialiser)
                .readOnly();
    }

    /** Runs the initialiser on locals that stand in for the integers and the clocks of the variable. */
    private static ConstantEvaluator.Initial initial(
            Context context, String name, Span span, Type type, Function<Value.Ref, Statement> initialiser) {
        Variable placeholder = new Variable(name, Variable.Kind.LOCAL, -1, Cells.of(name, type, Space.INTEGER), span);
        List<Place> bounds = context.state().rangeBounds;
        int before = bounds.size();
        Value.Ref target = Value.Ref.to(type, Space.INTEGER, placeholder);
        Variable clocks = new Variable(name, Variable.Kind.LOCAL, -1, Cells.of(name, type, Space.CLOCK), span);
        Statement statement = initialiser.apply(clocks.cells().isEmpty() ? target : target.in(Space.CLOCK, clocks));
        // No parameter has changed yet when an initialiser runs.
        bounds.subList(before, bounds.size()).clear();
        try {
            return context.state().constants.initialise(placeholder, clocks, statement);
        } catch (InputException notConstant) {
            Unknowns.refuse(statement);
            throw notConstant;
        }
    }

    private static int first(@Nullable Variable variable) {
        return variable == null ? 0 : variable.first();
    }
}
