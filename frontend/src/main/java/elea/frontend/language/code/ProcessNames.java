package elea.frontend.language.code;

import elea.frontend.analysis.Operands;
import elea.frontend.language.symbols.Symbols;
import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.ScalarType;
import elea.frontend.language.types.Space;
import elea.frontend.language.types.Type;
import elea.frontend.lowering.Exprs;
import elea.frontend.lowering.Statements;
import elea.frontend.network.Expr;
import elea.frontend.network.Operator;
import elea.frontend.network.Place;
import elea.frontend.network.Statement;
import elea.frontend.network.Variable;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import elea.frontend.source.Suggestions;
import elea.frontend.syntax.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Resolves what only properties can say: {@code P(1)}, {@code P.location}, {@code P.variable} and {@code P@event}. */
final class ProcessNames {
    private static final int MOST_NAMES = 3;

    private ProcessNames() {}

    static Value member(Value.Instance process, Term.Name name, Span span) {
        Value value = process.members().find(name.text());
        if (value == null) {
            throw new InputException(
                    name.span(),
                    "process `" + process.name() + "` has no location or variable "
                            + name.span().quoted(),
                    process.members().suggest(name.text(), List.of()));
        }
        return Names.use(value, span);
    }

    /** The process of a set that some arguments choose. */
    static Value select(Context context, Value.ProcessSet processSet, Term.Call call) {
        Calls.checkCount(
                call.callee().span(),
                processSet.parameters().size(),
                call.arguments().size(),
                call.span());
        List<Expr> arguments = new ArrayList<>();
        for (Term argument : call.arguments()) {
            ScalarType scalars = processSet.parameters().get(arguments.size()).scalars();
            arguments.add(Values.element(context, Expressions.value(context, argument), scalars, argument.span()));
        }
        return select(context, processSet, arguments, 0, 0, call.span());
    }

    private static Value select(
            Context context, Value.ProcessSet processSet, List<Expr> arguments, int position, int chosen, Span span) {
        if (position == arguments.size()) {
            return processSet.instances().get(chosen);
        }
        Type.Range range = processSet.parameters().get(position);
        Expr argument = arguments.get(position);
        int first = chosen * (int) range.count();
        String outside = "there is no process " + span.quoted();
        if (argument instanceof Expr.Constant constant) {
            boolean inside = constant.value() >= range.min() && constant.value() <= range.max();
            if (!inside && context.state().dead == 0) {
                throw new InputException(
                        span,
                        outside,
                        "the argument is " + constant.value() + ", but ranges over " + range.min() + ".."
                                + range.max());
            }
            return select(
                    context,
                    processSet,
                    arguments,
                    position + 1,
                    first + (inside ? constant.value() - range.min() : 0),
                    span);
        }
        context.state().countTerms(range.count() * Operands.count(argument), span);
        Value conditional = select(context, processSet, arguments, position + 1, first, span);
        for (int i = 1; i < range.count(); i++) {
            Expr test = Exprs.binary(Operator.EQUAL, argument, Exprs.of(range.min() + i), span);
            conditional = new Value.Conditional(
                    test, select(context, processSet, arguments, position + 1, first + i, span), conditional);
        }
        Expr missing = Assignments.outside(argument, range.min(), range.max(), span);
        return new Value.Sequence(
                Statements.branch(missing, new Statement.Fail(outside, span), Statement.SKIP), conditional);
    }

    static Value took(Context context, Term.Took took) {
        if (context.state().mode != ElaborationState.Mode.ATOM) {
            throw new InputException(
                    took.span(), took.span().quoted() + " speaks of a step, which only an LTL formula can", null);
        }
        return Values.map(context, Names.subject(context, took.process()), took.span(), one -> {
            if (one instanceof Value.Instance process) {
                return Value.Int.of(new Expr.Took(process.index(), events(context, process, took)));
            }
            throw Values.mismatch(one, "a process", took.process().span());
        });
    }

    /** The events of that name, or both directions of each cell of a channel as the process or the model calls it. */
    private static Set<Integer> events(Context context, Value.Instance process, Term.Took took) {
        Map<String, Integer> events = context.state().symbols.events();
        Term.Name name = took.event();
        Value channel = process.members().find(name.text());
        if (!isChannel(channel)) {
            channel = context.scope().find(name.text());
        }
        if (channel == null || !isChannel(channel)) {
            Integer event = events.get(name.text());
            if (event != null && took.indices().isEmpty()) {
                return Set.of(event);
            }
            List<String> known = events.keySet().stream()
                    .map(e -> e.replaceAll("[\\[!?].*", ""))
                    .toList();
            throw new InputException(
                    name.span(),
                    "the model has no event or channel named "
                            + name.span().to(took.span()).quoted(),
                    Suggestions.didYouMean(name.text(), known));
        }
        for (Term index : took.indices()) {
            channel = Names.index(context, channel, name.span(), index, took.span());
        }
        if (!(channel instanceof Value.Ref ref) || !ref.indices().isEmpty()) {
            throw new InputException(
                    took.span(), "the index of a channel in an atom must be a constant within its range", null);
        }
        Place place = ref.place(Space.CHANNEL);
        Set<Integer> found = new TreeSet<>();
        for (Variable.Cell cell : place.variable()
                .cells()
                .subList(place.offset(), place.offset() + ref.type().size().channels())) {
            for (String direction : List.of("!", "?")) {
                Integer event = events.get(cell.name() + direction);
                if (event != null) {
                    found.add(event);
                }
            }
        }
        return Collections.unmodifiableSet(found);
    }

    private static boolean isChannel(@Nullable Value value) {
        return value instanceof Value.Ref ref && ref.type().size().channels() > 0;
    }

    /** A help line for a member or an event that was written without its process, or null if it is neither. */
    static @Nullable String owners(Symbols symbols, String name) {
        List<String> forms = new ArrayList<>();
        for (Value.Instance process : instances(symbols)) {
            if (process.members().find(name) != null && forms.size() < MOST_NAMES) {
                forms.add("`" + process.name() + "." + name + "`");
            }
        }
        if (!forms.isEmpty()) {
            return "did you mean " + Suggestions.either(forms) + "?";
        }
        return symbols.events().containsKey(name)
                ? "it is an event; in an LTL formula, write `PROCESS@" + name + "`"
                : null;
    }

    /** A help line for a misspelt member that was written without its process, or null if none is near. */
    static @Nullable String nearMembers(Symbols symbols, String name) {
        Set<String> members = new HashSet<>();
        for (Value.Instance process : instances(symbols)) {
            members.addAll(process.members().names());
        }
        List<String> near = Suggestions.near(name, members);
        return near.isEmpty() ? null : owners(symbols, near.get(0));
    }

    private static List<Value.Instance> instances(Symbols symbols) {
        List<Value.Instance> instances = new ArrayList<>();
        for (Value.Listed value : symbols.processes().values()) {
            instances.addAll(value.instances());
        }
        return instances;
    }
}
