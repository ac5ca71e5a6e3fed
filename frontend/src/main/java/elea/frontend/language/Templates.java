package elea.frontend.language;

import elea.frontend.lowering.Exprs;
import elea.frontend.network.Expr;
import elea.frontend.network.Location;
import elea.frontend.network.Variable;
import elea.frontend.source.InputException;
import elea.frontend.source.Limit;
import elea.frontend.source.Span;
import elea.frontend.source.Suggestions;
import elea.frontend.syntax.Automaton;
import elea.frontend.syntax.Declaration;
import elea.frontend.syntax.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Keeps the templates and their instantiations, and makes processes of those that the {@code system} line names. */
final class Templates {
    /**
     * A template or an instantiation, with the names that it can see.
     *
     * @param target what an instantiation instantiates, if that had been declared before it
     */
    private record Entry(
            Declaration declaration,
            Context context,
            @Nullable Entry target) {
        List<Declaration.Parameter> parameters() {
            return declaration instanceof Declaration.Template template
                    ? template.automaton().get().parameters()
                    : ((Declaration.Instance) declaration).parameters();
        }
    }

    private final Map<String, Entry> entries = new HashMap<>();
    private final List<ProcessDraft> processes = new ArrayList<>();
    private final List<List<Variable>> ownVariables = new ArrayList<>();
    private final Definitions definitions;
    private final Declarations declarations;
    private final Parameters parameters;
    private final Refusals refusals;

    Templates(Definitions definitions, Declarations declarations, Parameters parameters, Refusals refusals) {
        this.definitions = definitions;
        this.declarations = declarations;
        this.parameters = parameters;
        this.refusals = refusals;
    }

    List<ProcessDraft> processes() {
        return processes;
    }

    /** Takes a template or an instantiation. Nothing in it is checked unless it becomes a process. */
    void declare(Context context, Declaration declaration) {
        Span name = declaration.span();
        Entry target = declaration instanceof Declaration.Instance instance
                ? entries.get(instance.target().text())
                : null;
        Context visible = new Context(context.session(), context.scope().soFar(), context.effects());
        Entry earlier = entries.put(name.text(), new Entry(declaration, visible, target));
        // `P = P(1);` leaves no doubt about what is meant.
        boolean renames = earlier != null
                && earlier.declaration() instanceof Declaration.Template
                && declaration instanceof Declaration.Instance instance
                && instance.target().text().equals(name.text());
        if (earlier != null && !renames) {
            throw Scope.declaredTwice(name, earlier.declaration().span());
        }
    }

    /** Makes the processes of one name on the {@code system} line: one for each combination of its free parameters. */
    Value instantiate(Span name, int priority) {
        Entry entry = require(entries.get(name.text()), name);
        List<Type.Range> domains = new ArrayList<>();
        long count = 1;
        for (Declaration.Parameter parameter : entry.parameters()) {
            domains.add(domain(entry.context(), parameter, name));
            count *= domains.get(domains.size() - 1).count();
            Limit.PROCESSES.check(count, name);
        }
        Limit.PROCESSES.check(processes.size() + count, name);
        List<Value.Instance> instances = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            List<Parameters.Argument> arguments = new ArrayList<>();
            StringJoiner values = new StringJoiner(",", "(", ")").setEmptyValue("");
            long stride = count;
            for (Type.Range domain : domains) {
                stride /= domain.count();
                int value = domain.min() + (int) (i / stride % domain.count());
                values.add(String.valueOf(value));
                arguments.add(new Parameters.Argument(() -> new Value.Int(Exprs.of(value), domain.scalars()), name));
            }
            instances.add(process(entry, arguments, name.text() + values, priority, name));
        }
        noteSymmetries(domains, instances);
        return domains.isEmpty() ? instances.get(0) : new Value.Family(name.text(), domains, instances);
    }

    private Entry require(@Nullable Entry entry, Span name) {
        if (entry == null) {
            throw new InputException(
                    name,
                    "there is no template named " + name.quoted(),
                    entries.containsKey(name.text())
                            ? "declare it before it is used"
                            : Suggestions.didYouMean(name.text(), entries.keySet()));
        }
        return entry;
    }

    private static Type.Range domain(Context context, Declaration.Parameter parameter, Span template) {
        if (!parameter.reference()
                && Types.of(context, parameter).type() instanceof Type.Range range
                && range.kind() != Type.Range.Kind.PLAIN) {
            return range;
        }
        throw new InputException(
                template,
                "the parameter " + parameter.name().quoted() + " of " + template.quoted()
                        + " has no argument, and no bounded set of values to range over",
                "list an instantiation such as `" + template.text() + "1 = " + template.text()
                        + "(...);` in its place");
    }

    private Value.Instance process(Entry listed, List<Parameters.Argument> free, String name, int priority, Span span) {
        int firstVariable = definitions.state().size();
        Entry entry = listed;
        List<Parameters.Argument> arguments = free;
        for (int depth = 1; entry.declaration() instanceof Declaration.Instance instance; depth++) {
            Limit.NESTING.check(depth, span);
            Context context = entry.context().inner().readOnly("an argument");
            parameters.bind(context, new Declarations.Prefix("", name + "."), instance.parameters(), arguments, true);
            entry = require(entry.target(), instance.target());
            Calls.checkCount(
                    instance.target(),
                    entry.parameters().size(),
                    instance.arguments().size(),
                    instance.target());
            arguments = new ArrayList<>();
            for (Term term : instance.arguments()) {
                arguments.add(new Parameters.Argument(() -> Expressions.value(context, term), term.span()));
            }
        }
        Declaration.Template template = (Declaration.Template) entry.declaration();
        Automaton automaton = template.automaton().get();
        Context context = entry.context().inner();
        Declarations.Prefix prefix = new Declarations.Prefix(template.name().text() + ".", name + ".");
        automaton.declarations().forEach(parameters::notice);
        parameters.bind(context, prefix, automaton.parameters(), arguments, false);
        for (Declaration declaration : automaton.declarations()) {
            refusals.attempt(() -> declarations.declare(context, prefix, declaration));
        }
        ProcessDraft draft = new Automata(context, template.name(), automaton, refusals).draft(name, priority, span);
        Scope members = context.scope().detached();
        for (int i = 0; i < draft.locations().size(); i++) {
            Location location = draft.locations().get(i);
            members.offer(
                    location.name(),
                    Value.Int.of(new Expr.At(processes.size(), Set.of(i))),
                    "a location",
                    location.span());
        }
        processes.add(draft);
        ownVariables.add(List.copyOf(
                definitions.state().subList(firstVariable, definitions.state().size())));
        return new Value.Instance(processes.size() - 1, name, members);
    }

    /** Tells each scalar set among the free parameters which processes differ in that parameter alone. */
    private void noteSymmetries(List<Type.Range> domains, List<Value.Instance> instances) {
        int stride = instances.size();
        for (Type.Range domain : domains) {
            int size = (int) domain.count();
            stride /= size;
            Scalars scalars = domain.scalars();
            for (int first = 0; scalars != null && first < instances.size(); first++) {
                if (first / stride % size == 0) {
                    List<Integer> row = new ArrayList<>();
                    List<List<Variable>> variables = new ArrayList<>();
                    for (int k = 0; k < size; k++) {
                        row.add(instances.get(first + k * stride).index());
                        variables.add(ownVariables.get(row.get(k)));
                    }
                    // A declaration that was refused leaves the rows uneven.
                    if (variables.stream().mapToInt(List::size).distinct().count() == 1) {
                        scalars.noteProcesses(row, variables);
                    }
                }
            }
        }
    }
}
