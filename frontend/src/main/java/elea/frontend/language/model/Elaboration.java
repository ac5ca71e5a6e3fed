package elea.frontend.language.model;

import elea.frontend.analysis.MetaLiveness;
import elea.frontend.language.code.Context;
import elea.frontend.language.code.Effects;
import elea.frontend.language.code.ElaborationState;
import elea.frontend.language.code.Locals;
import elea.frontend.language.code.RealVariables;
import elea.frontend.language.property.PropertyReader;
import elea.frontend.language.symbols.Predefined;
import elea.frontend.language.symbols.Symbols;
import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.ScalarType;
import elea.frontend.lowering.Storage;
import elea.frontend.network.Network;
import elea.frontend.network.Place;
import elea.frontend.network.ScalarSet;
import elea.frontend.network.Sync;
import elea.frontend.network.Variable;
import elea.frontend.source.InputException;
import elea.frontend.source.Source;
import elea.frontend.source.Span;
import elea.frontend.syntax.Declaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the declarations of a UPPAAL model, from a file of either form, into a network. */
public final class Elaboration {
    private final Storage storage = new Storage();
    private final ElaborationState state =
            new ElaborationState(ElaborationState.Mode.MODEL, new Locals(storage), Symbols.none(), new RealVariables());
    private final Context globals = new Context(state, Predefined.uppaal().inner(), Effects.ANY);
    private final Channels channels = new Channels();
    private final UnsupportedUses unsupported = new UnsupportedUses();
    private final Map<String, Value.Listed> processes = new LinkedHashMap<>();
    private final Declarations declarations;
    private final Templates templates;
    private @Nullable Span systemLine;
    private @Nullable UpdateHooks hooks;

    /** A network, and the reader of its properties. */
    public record Result(Network network, PropertyReader properties) {}

    private Elaboration(
            Source file, List<Declaration> model, Map<String, Integer> constants, Map<Span, Variable.Kind> kinds) {
        Definitions definitions = new Definitions(storage, channels);
        Overrides overrides = new Overrides(constants);
        declarations = new Declarations(definitions, overrides, kinds);
        Parameters parameters = new Parameters(declarations);
        templates = new Templates(definitions, declarations, parameters, channels, unsupported);
        model.forEach(parameters::noteSyntax);
        Global global = new Global();
        for (Declaration declaration : model) {
            unsupported.attempt(() -> declaration.accept(global));
        }
        if (!unsupported.isEmpty()) {
            // The one error also names what depends on a `double`.
            known();
        }
        unsupported.check();
        if (systemLine == null) {
            int end = file.all().strip().end();
            throw new InputException(
                    new Span(file, end, end),
                    model.isEmpty() ? "the model is empty" : "the model has no `system` line",
                    "a model ends with the list of its processes, as in `system P, Q;`");
        }
        overrides.check();
        refuseChangingRanges();
    }

    private void refuseChangingRanges() {
        for (Place bound : state.rangeBounds) {
            if (state.assigned.contains(bound.variable().span())) {
                throw new InputException(
                        bound.span(),
                        "the model assigns " + bound.span().quoted()
                                + ", so it cannot bound a selection, a quantifier or a loop",
                        "use a constant bound, and compare with " + bound.span().quoted()
                                + " in the guard or the body");
            }
        }
    }

    /**
     * Builds the network, or refuses the model with an {@link InputException}.
     *
     * @param constants values that replace those of the model's constants
     */
    public static Result of(Source file, List<Declaration> model, Map<String, Integer> constants) {
        // How its variables are used is known only once the model is read, so it may be read again with better kinds.
        Map<Span, Variable.Kind> kinds = new HashMap<>();
        Elaboration elaboration = new Elaboration(file, model, constants, Map.of());
        // Many models leave out `const`. As constants, their variables fix channels and give tight clock bounds.
        for (Span declaration : elaboration.declarations.promotable()) {
            if (!elaboration.state.assigned.contains(declaration)) {
                kinds.put(declaration, Variable.Kind.CONSTANT);
            }
        }
        if (!kinds.isEmpty()) {
            elaboration = new Elaboration(file, model, constants, kinds);
        }
        Result result = elaboration.result(file);
        Set<Span> live = MetaLiveness.live(result.network());
        for (Span declaration : live) {
            kinds.put(declaration, Variable.Kind.STATE);
        }
        Set<Span> dropped = elaboration.state.reals.dropped.keySet();
        for (Span declaration : dropped) {
            kinds.put(declaration, Variable.Kind.META);
        }
        return live.isEmpty() && dropped.isEmpty()
                ? result
                : new Elaboration(file, model, constants, kinds).result(file);
    }

    /** The network in which every variable is still one, even if nothing assigns it. */
    public static Network asDeclared(Source file, List<Declaration> model, Map<String, Integer> constants) {
        return new Elaboration(file, model, constants, Map.of()).result(file).network();
    }

    private final class Global implements Declaration.Visitor<Void> {
        private final Declaration.Visitor<Void> common = declarations.in(globals, Declarations.Prefix.GLOBAL);

        @Override
        public Void variables(Declaration.Variables variables) {
            return common.variables(variables);
        }

        @Override
        public Void typedef(Declaration.Typedef typedef) {
            return common.typedef(typedef);
        }

        @Override
        public Void function(Declaration.Function function) {
            return common.function(function);
        }

        @Override
        public Void unsupported(Declaration.Unsupported use) {
            return common.unsupported(use);
        }

        @Override
        public Void channelPriority(Declaration.ChannelPriority priority) {
            channels.prioritise(globals, priority);
            return null;
        }

        @Override
        public Void template(Declaration.Template template) {
            templates.declare(globals, template);
            return null;
        }

        @Override
        public Void instance(Declaration.Instance instance) {
            templates.declare(globals, instance);
            return null;
        }

        @Override
        public Void hook(Declaration.Hook hook) {
            hooks = hooks != null ? hooks : new UpdateHooks(channels);
            hooks.declare(globals, hook);
            return null;
        }

        @Override
        public Void systemLine(Declaration.SystemLine line) {
            instantiate(line);
            return null;
        }
    }

    private void instantiate(Declaration.SystemLine line) {
        if (systemLine != null) {
            throw new InputException(line.span(), "the model has two `system` lines", "the first is at " + systemLine);
        }
        systemLine = line.span();
        for (int level = 0; level < line.levels().size(); level++) {
            int priority = level;
            for (Span name : line.levels().get(level)) {
                if (processes.containsKey(name.text())) {
                    throw new InputException(
                            name,
                            name.quoted() + " is on the `system` line twice",
                            "give a second process its own name, as in `Other = " + name.text() + "();`");
                }
                unsupported.attempt(() -> {
                    processes.put(name.text(), templates.instantiate(name, priority));
                });
            }
        }
    }

    /** The processes with their hooks, and without what depends on an unknown value. */
    private List<ExpandedProcess> known() {
        List<ExpandedProcess> all = hooks == null ? templates.processes() : hooks.addTo(templates.processes());
        return state.hasUnknowns() ? Dropping.from(all, state, unsupported) : all;
    }

    private Result result(Source file) {
        List<ExpandedProcess> expanded = known();
        unsupported.check();
        SyncBuilder builder = new SyncBuilder(state, channels, expanded);
        List<Sync> syncs = builder.syncs();
        Locals locals = state.locals.close(Objects.requireNonNull(systemLine));
        List<ScalarSet> scalarSets = new ArrayList<>();
        for (ScalarType scalars : state.scalars) {
            scalarSets.add(scalars.build());
        }
        Network network = new Network(
                stem(file.name()),
                builder.processes(),
                builder.events(),
                storage.variables(),
                syncs,
                true,
                List.copyOf(scalarSets));
        Symbols symbols = new Symbols(globals.scope(), processes, Symbols.indices(network.events()), false);
        return new Result(network, new PropertyReader(symbols, locals, globals.scope(), state.reals));
    }

    private static String stem(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}
