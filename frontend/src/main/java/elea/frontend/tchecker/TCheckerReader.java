package elea.frontend.tchecker;

import static elea.frontend.parsing.Tokens.span;

import elea.frontend.grammar.TCheckerParser;
import elea.frontend.grammar.TCheckerParser.DeclarationContext;
import elea.frontend.grammar.TCheckerParser.LineContext;
import elea.frontend.grammar.TCheckerParser.ParticipantContext;
import elea.frontend.lowering.Storage;
import elea.frontend.network.Condition;
import elea.frontend.network.Edge;
import elea.frontend.network.Location;
import elea.frontend.network.Network;
import elea.frontend.network.Statement;
import elea.frontend.network.Sync;
import elea.frontend.network.TimedProcess;
import elea.frontend.network.Variable;
import elea.frontend.parsing.Tokens;
import elea.frontend.source.InputException;
import elea.frontend.source.Limit;
import elea.frontend.source.Source;
import elea.frontend.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads a TChecker file: first its declarations, then the attributes, which may use variables from further down. */
public final class TCheckerReader {
    private record PendingLocation(Span name, Attributes attributes) {}

    private record PendingEdge(int source, int target, int event, Attributes attributes, Span span) {}

    private static final class PendingProcess {
        final int index;
        final Span name;
        final Namespace<Integer> locationNames;
        final List<PendingLocation> locations = new ArrayList<>();
        final List<PendingEdge> edges = new ArrayList<>();
        final Set<Integer> synchronised = new HashSet<>();

        PendingProcess(int index, Span name) {
            this.index = index;
            this.name = name;
            this.locationNames = new Namespace<>("location", "process " + name.quoted());
        }
    }

    private final Storage storage = new Storage();
    private final Namespace<Variable> variables = new Namespace<>("clock or variable", "the model");
    private final CodeReader code = new CodeReader(variables, storage);
    private final Namespace<Integer> events = new Namespace<>("event", "the model");
    private final Namespace<PendingProcess> processNames = new Namespace<>("process", "the model");
    private final List<PendingProcess> processes = new ArrayList<>();
    private final List<Sync> syncs = new ArrayList<>();
    private final Map<Set<String>, Span> vectors = new HashMap<>();
    private @Nullable Span system;

    private TCheckerReader() {}

    public static Network read(Source source) {
        TCheckerReader reader = new TCheckerReader();
        TCheckerParser parser = TCheckerSyntax.lines(source);
        while (parser.getTokenStream().LA(1) != Token.EOF) {
            LineContext line = parser.line();
            if (line.declaration() != null) {
                reader.declare(line.declaration(), new Attributes(line.attributes()));
            }
        }
        return reader.network(source);
    }

    private void declare(DeclarationContext line, Attributes attributes) {
        int kind = line.getStart().getType();
        if ((kind == TCheckerParser.SYSTEM) != (system == null)) {
            throw new InputException(
                    span(line),
                    "a model has one `system` declaration, which comes first",
                    "start it with `system:NAME`");
        }
        switch (kind) {
            case TCheckerParser.SYSTEM -> system = name(line, 0);
            case TCheckerParser.EVENT -> events.declare(name(line, 0), events.size());
            case TCheckerParser.PROCESS -> {
                PendingProcess process = new PendingProcess(processes.size(), name(line, 0));
                processNames.declare(process.name, process);
                processes.add(process);
                Limit.PROCESSES.check(processes.size(), process.name);
            }
            case TCheckerParser.CLOCK -> variable(line, Variable.Kind.CLOCK, 0, 0, 0);
            case TCheckerParser.INT ->
                variable(line, Variable.Kind.STATE, number(line, 1), number(line, 2), number(line, 3));
            case TCheckerParser.LOCATION -> {
                PendingProcess process = processNames.get(name(line, 0));
                process.locationNames.declare(name(line, 1), process.locations.size());
                process.locations.add(new PendingLocation(name(line, 1), attributes));
            }
            case TCheckerParser.EDGE -> {
                PendingProcess process = processNames.get(name(line, 0));
                int source = process.locationNames.get(name(line, 1));
                int target = process.locationNames.get(name(line, 2));
                process.edges.add(new PendingEdge(source, target, events.get(name(line, 3)), attributes, span(line)));
            }
            default -> sync(line);
        }
    }

    private void variable(DeclarationContext line, Variable.Kind kind, int min, int max, int initial) {
        Span name = name(line, 0);
        int size = number(line, 0);
        if (size < 1) {
            throw new InputException(
                    span(line.NUMBER(0)), "the size of " + name.quoted() + " must be at least 1", null);
        }
        if (min > max) {
            throw new InputException(
                    span(line.NUMBER(1)).to(span(line.NUMBER(2))),
                    "the range " + min + ".." + max + " of " + name.quoted() + " is empty",
                    "the form is `int:SIZE:MIN:MAX:INITIAL:NAME`");
        }
        if (initial < min || initial > max) {
            throw new InputException(
                    span(line.NUMBER(3)),
                    "the initial value " + initial + " of " + name.quoted() + " is outside its range " + min + ".."
                            + max,
                    "the form is `int:SIZE:MIN:MAX:INITIAL:NAME`");
        }
        variables.declare(name, storage.addArray(kind, size, new Variable.Cell(name.text(), min, max, initial), name));
    }

    private void sync(DeclarationContext line) {
        List<Sync.Participant> participants = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        Set<String> written = new HashSet<>();
        for (ParticipantContext participant : line.participant()) {
            PendingProcess process = processNames.get(span(participant.NAME(0)));
            int event = events.get(span(participant.NAME(1)));
            if (!seen.add(process.index)) {
                throw new InputException(
                        span(participant),
                        "process " + process.name.quoted() + " occurs twice in this `sync`",
                        "a process takes one edge in a step");
            }
            process.synchronised.add(event);
            participants.add(new Sync.Participant(process.index, event, participant.QUESTION() != null));
            written.add(participant.getText());
        }
        Span earlier = vectors.putIfAbsent(written, span(line));
        if (earlier != null) {
            throw new InputException(
                    span(line), "this `sync` is declared twice", "the first declaration is at " + earlier);
        }
        syncs.add(new Sync(List.copyOf(participants), false, 0, span(line)));
    }

    private Network network(Source source) {
        if (system == null || processes.isEmpty()) {
            throw new InputException(
                    system == null ? new Span(source, 0, 0) : system,
                    system == null ? "the model is empty" : "the model has no process",
                    "a model needs `system:NAME`, `process:P` and `location:P:NAME{initial:}`");
        }
        List<TimedProcess> built = new ArrayList<>();
        for (PendingProcess process : processes) {
            built.add(new TimedProcess(process.name.text(), locations(process), edges(process), 0, process.name));
        }
        return new Network(
                system.text(), List.copyOf(built), events.names(), storage.variables(), List.copyOf(syncs), false);
    }

    private List<Location> locations(PendingProcess process) {
        List<Location> locations = new ArrayList<>();
        boolean starts = false;
        for (PendingLocation location : process.locations) {
            Attributes attributes = location.attributes();
            Location.Urgency urgency = attributes.has("committed")
                    ? Location.Urgency.COMMITTED
                    : attributes.has("urgent") ? Location.Urgency.URGENT : Location.Urgency.NONE;
            boolean initial = attributes.has("initial");
            starts |= initial;
            Condition invariant = code.condition(attributes.values("invariant"));
            locations.add(new Location(
                    location.name().text(), initial, urgency, invariant, attributes.labels(), location.name()));
        }
        if (!starts) {
            throw new InputException(
                    process.name,
                    "process " + process.name.quoted() + " has no initial location",
                    "mark one with `{initial:}`");
        }
        return List.copyOf(locations);
    }

    private List<Edge> edges(PendingProcess process) {
        List<Edge> edges = new ArrayList<>();
        for (PendingEdge edge : process.edges) {
            Condition guard = code.condition(edge.attributes().values("provided"));
            Statement update = code.update(edge.attributes().values("do"));
            boolean synchronised = process.synchronised.contains(edge.event());
            edges.add(new Edge(edge.source(), edge.target(), edge.event(), synchronised, guard, update, edge.span()));
        }
        return List.copyOf(edges);
    }

    private static Span name(DeclarationContext line, int position) {
        return span(line.NAME(position));
    }

    private static int number(DeclarationContext line, int position) {
        return Tokens.number(line.NUMBER(position).getSymbol(), false);
    }
}
