package elea.frontend.language.model;

import elea.frontend.language.code.Calls;
import elea.frontend.language.code.Context;
import elea.frontend.language.code.Expressions;
import elea.frontend.language.code.TypeResolver;
import elea.frontend.language.symbols.Scope;
import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.ScalarType;
import elea.frontend.language.types.Type;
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
    /** A template or an instantiation, with the names that it can see. */
    private sealed interface Entry {
        Span name();

        Context context();

        List<Declaration.Parameter> parameters();

        /** Follows the instantiations from here, of which {@code depth} have been followed, down to their template. */
        Application apply(
                Templates templates, List<Parameters.Argument> arguments, String process, Span span, int depth);
    }

    private record Application(TemplateEntry entry, List<Parameters.Argument> arguments) {}

    private record TemplateEntry(Declaration.Template template, Context context) implements Entry {

        @Override
        public Span name() {
            return template.name();
        }

        @Override
        public List<Declaration.Parameter> parameters() {
            return template.automaton().get().parameters();
        }

        @Override
        public Application apply(
                Templates templates, List<Parameters.Argument> arguments, String process, Span span, int depth) {
            return new Application(this, arguments);
        }
    }

    /** @param target what it instantiates, if that had been declared before it */
    private record InstanceEntry(
            Declaration.Instance instance,
            Context context,
            @Nullable Entry target) implements Entry {

        @Override
        public Span name() {
            return instance.name();
        }

        @Override
        public List<Declaration.Parameter> parameters() {
            return instance.parameters();
        }

        @Override
        public Application apply(
                Templates templates, List<Parameters.Argument> arguments, String process, Span span, int depth) {
            Limit.NESTING.check(depth + 1, span);
            Context bound = context.inner().readOnly("an argument");
            templates.parameters.bind(bound, new Declarations.Prefix("", process + "."), parameters(), arguments, true);
            Entry next = templates.require(target, instance.target());
            Calls.checkCount(
                    instance.target(),
                    next.parameters().size(),
                    instance.arguments().size(),
                    instance.target());
            List<Parameters.Argument> passed = new ArrayList<>();
            for (Term term : instance.arguments()) {
                passed.add(new Parameters.Argument(() -> Expressions.value(bound, term), term.span()));
            }
            return next.apply(templates, passed, process, span, depth + 1);
        }
    }

    private final Map<String, Entry> entries = new HashMap<>();
    private final List<ExpandedProcess> processes = new ArrayList<>();
    private final List<List<Variable>> ownVariables = new ArrayList<>();
    private final Definitions definitions;
    private final Declarations declarations;
    private final Parameters parameters;
    private final Channels channels;
    private final UnsupportedUses unsupported;
    private int edges;

    Templates(
            Definitions definitions,
            Declarations declarations,
            Parameters parameters,
            Channels channels,
            UnsupportedUses unsupported) {
        this.definitions = definitions;
        this.declarations = declarations;
        this.parameters = parameters;
        this.channels = channels;
        this.unsupported = unsupported;
    }

    List<ExpandedProcess> processes() {
        return processes;
    }

    /** Nothing in a template is checked unless it becomes a process. */
    void declare(Context context, Declaration.Template template) {
        add(new TemplateEntry(template, snapshot(context)), false);
    }

    void declare(Context context, Declaration.Instance instance) {
        Entry target = entries.get(instance.target().text());
        // `P = P(1);` leaves no doubt about what is meant.
        boolean replaces = target instanceof TemplateEntry
                && instance.target().text().equals(instance.name().text());
        add(new InstanceEntry(instance, snapshot(context), target), replaces);
    }

    private static Context snapshot(Context context) {
        return new Context(context.state(), context.scope().snapshot(), context.effects());
    }

    private void add(Entry entry, boolean replaces) {
        Entry earlier = entries.put(entry.name().text(), entry);
        if (earlier != null && !replaces) {
            throw Scope.declaredTwice(entry.name(), earlier.name());
        }
    }

    /** Makes the processes of one name on the {@code system} line: one for each combination of its free parameters. */
    Value.Listed instantiate(Span name, int priority) {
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
        return domains.isEmpty() ? instances.get(0) : new Value.ProcessSet(name.text(), domains, instances);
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
                && TypeResolver.of(context, parameter).type() instanceof Type.Range range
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
        Application application = listed.apply(this, free, name, span, 0);
        Declaration.Template template = application.entry().template();
        Automaton automaton = template.automaton().get();
        Context context = application.entry().context().inner();
        Declarations.Prefix prefix = new Declarations.Prefix(template.name().text() + ".", name + ".");
        automaton.declarations().forEach(parameters::noteSyntax);
        parameters.bind(context, prefix, automaton.parameters(), application.arguments(), false);
        for (Declaration declaration : automaton.declarations()) {
            unsupported.attempt(() -> declaration.accept(declarations.in(context, prefix)));
        }
        ExpandedProcess process = new TemplateExpansion(
                        context, template.name(), automaton, channels, unsupported, edges)
                .build(name, priority, span);
        edges += process.edges().size();
        Scope members = context.scope().detached();
        for (int i = 0; i < process.locations().size(); i++) {
            Location location = process.locations().get(i);
            members.overload(
                    location.name(),
                    Value.Int.of(new Expr.At(processes.size(), Set.of(i))),
                    "a location",
                    location.span());
        }
        processes.add(process);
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
            ScalarType scalars = domain.scalars();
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
