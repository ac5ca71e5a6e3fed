package elea.report;

import com.fasterxml.jackson.core.JsonGenerator;
import elea.engine.Checker;
import elea.engine.input.Options;
import elea.engine.limits.Allowance;
import elea.engine.limits.LimitReached;
import elea.engine.result.NamedValues;
import elea.engine.result.Result;
import elea.engine.result.Statistics;
import elea.engine.result.Trace;
import elea.engine.result.Warning;
import elea.engine.trace.Explanation;
import elea.engine.trace.TraceReader;
import elea.frontend.drawing.Drawing;
import elea.frontend.network.Network;
import elea.frontend.network.Variable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the data that the scripts of a report read. A step holds only what it changes. */
final class ReportJson {
    /** Browsers cannot scroll through a wider timeline. */
    private static final int MOST_STEPS = 200_000;

    private final Checker checker;
    private final Network network;
    private final JsonGenerator json;
    private final Allowance allowance;

    /** Made for the first trace, which cannot be shown without them. */
    private @Nullable List<Drawing> drawings;

    ReportJson(Checker checker, JsonGenerator json, Allowance allowance) {
        this.allowance = allowance;
        this.checker = checker;
        this.json = json;
        network = checker.model().parsed().network();
    }

    void write(List<Report.Entry> entries) throws IOException {
        json.writeStartObject();
        json.writeStringField("file", checker.model().source().name());
        writeStrings("settings", settings());
        json.writeNumberField("processCount", network.processes().size());
        json.writeArrayFieldStart("entries");
        for (Report.Entry entry : entries) {
            write(entry);
        }
        json.writeEndArray();
        writeStrings(
                "clocks", network.clocks().stream().map(Variable.Cell::name).toList());
        if (drawings != null) {
            writeStrings("events", network.events());
            allowance.renew();
            new DrawingJson(json, allowance).write(network, drawings);
        }
        json.writeEndObject();
    }

    /** What a verdict depends on, beside the model and the property. */
    private List<String> settings() {
        List<String> settings = new ArrayList<>();
        new TreeMap<>(checker.model().constants())
                .forEach((name, value) -> settings.add("--set " + name + "=" + value));
        Options options = checker.options();
        if (options.zeno() != Options.Zeno.EXCLUDE) {
            settings.add("--zeno " + word(options.zeno()));
        }
        if (options.idle() != Options.Idle.ANYWHERE) {
            settings.add("--idle " + word(options.idle()));
        }
        checker.assumptions().forEach(assumption -> settings.add("--assume '" + assumption.text() + "'"));
        return settings;
    }

    private void write(Report.Entry entry) throws IOException {
        json.writeStartObject();
        json.writeStringField("verdict", entry.verdict());
        json.writeStringField("title", entry.title());
        json.writeStringField("details", entry.details());
        json.writeStringField("configuration", entry.configuration());
        if (entry.result() != null) {
            write(entry.result());
        }
        Trace trace = entry.trace();
        if (trace != null && trace.steps().size() > MOST_STEPS) {
            json.writeNumberField("omittedSteps", trace.steps().size());
        } else if (trace != null) {
            writeWithinLimits(trace, entry.explanation());
        }
        json.writeEndObject();
    }

    /** The page ignores the part of a trace that was written before a limit was reached. */
    private void writeWithinLimits(Trace trace, Supplier<Explanation> explanation) throws IOException {
        int depth = json.getOutputContext().getNestingDepth();
        allowance.renew();
        try {
            allowance.check();
            if (drawings == null) {
                drawings = allowance.call(() -> checker.model().written().drawings());
            }
            write(trace, allowance.call(() -> new TraceReader(network)));
            write(allowance.call(explanation));
        } catch (LimitReached limit) {
            while (json.getOutputContext().getNestingDepth() > depth) {
                if (json.getOutputContext().inArray()) {
                    json.writeEndArray();
                } else {
                    json.writeEndObject();
                }
            }
            json.writeNumberField("omittedSteps", trace.steps().size());
            json.writeStringField("omittedBecause", limit.getMessage());
        }
    }

    private void write(Result result) throws IOException {
        json.writeStringField("name", result.name().orElse(null));
        json.writeStringField("value", result.value().orElse(null));
        json.writeStringField("reason", result.reason().orElse(null));
        if (result.certified().isPresent()) {
            json.writeBooleanField("certified", result.certified().get());
        }
        json.writeArrayFieldStart("warnings");
        for (Warning warning : result.warnings()) {
            json.writeArray(new String[] {warning.code(), warning.message()}, 0, 2);
        }
        json.writeEndArray();
        Statistics statistics = result.statistics();
        json.writeObjectFieldStart("stats");
        json.writeNumberField("stored", statistics.stored());
        json.writeNumberField("visited", statistics.visited());
        json.writeNumberField("transitions", statistics.transitions());
        json.writeNumberField("bytes", statistics.bytes());
        json.writeNumberField("seconds", statistics.seconds());
        json.writeEndObject();
    }

    private void write(Trace trace, TraceReader reader) throws IOException {
        reader.start(trace.initial());
        json.writeObjectFieldStart("trace");
        json.writeStringField("ending", word(trace.ending()));
        json.writeNumberField("loopStart", trace.loopStart());
        json.writeBooleanField("periodic", trace.periodic());
        json.writeStringField("lastDelay", trace.lastDelay().toString());
        writeStrings("notes", trace.notes());
        writeNumbers("locations", IntStream.range(0, network.processes().size()).map(reader::location));
        writeStrings("variables", trace.initial().variables().keySet());
        writeNumbers("values", trace.initial().variables().values().stream().mapToInt(Integer::intValue));
        Map<String, Integer> variables = numbered(trace.initial().variables().keySet());
        Map<String, Integer> clocks = numbered(trace.initial().clocks().keySet());
        writeNumbers(
                "stopped",
                trace.initial().stopped().stream().mapToInt(name -> Objects.requireNonNull(clocks.get(name))));
        json.writeArrayFieldStart("steps");
        Trace.State before = trace.initial();
        for (Trace.Step step : trace.steps()) {
            allowance.check();
            write(step, before, reader, variables, clocks);
            before = step.state();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static Map<String, Integer> numbered(Collection<String> names) {
        Map<String, Integer> numbers = new HashMap<>();
        names.forEach(name -> numbers.put(name, numbers.size()));
        return numbers;
    }

    /**
     * The time, and three lists of pairs: process and edge, variable and value, clock and value. If clocks stop or start,
     * a fourth list has them with their values.
     */
    private void write(
            Trace.Step step,
            Trace.State before,
            TraceReader reader,
            Map<String, Integer> variables,
            Map<String, Integer> clocks)
            throws IOException {
        json.writeStartArray();
        json.writeString(step.time().toString());
        json.writeStartArray();
        for (Trace.Move move : step.moves()) {
            json.writeNumber(reader.process(move.process()));
            json.writeNumber(move.edge());
        }
        json.writeEndArray();
        json.writeStartArray();
        for (Map.Entry<String, Integer> change : NamedValues.changes(
                        before.variables(), step.state().variables())
                .entrySet()) {
            json.writeNumber(Objects.requireNonNull(variables.get(change.getKey())));
            json.writeNumber(change.getValue());
        }
        json.writeEndArray();
        writeClocks(step.assignedClocks(), step.state(), clocks);
        Set<String> switched = new LinkedHashSet<>(before.stopped());
        for (String clock : step.state().stopped()) {
            if (!switched.remove(clock)) {
                switched.add(clock);
            }
        }
        if (!switched.isEmpty()) {
            writeClocks(switched, step.state(), clocks);
        }
        json.writeEndArray();
    }

    private void writeClocks(Collection<String> names, Trace.State state, Map<String, Integer> numbers)
            throws IOException {
        json.writeStartArray();
        for (String clock : names) {
            json.writeNumber(Objects.requireNonNull(numbers.get(clock)));
            json.writeString(String.valueOf(state.clocks().get(clock)));
        }
        json.writeEndArray();
    }

    private void write(Explanation explanation) throws IOException {
        json.writeArrayFieldStart("rows");
        for (Explanation.Row row : explanation.rows()) {
            json.writeStartObject();
            json.writeStringField("text", row.text());
            json.writeNumberField("depth", row.depth());
            json.writeBooleanField("atom", row.atom());
            writeNumbers("from", row.changes().keySet().stream().mapToInt(Integer::intValue));
            writeStrings(
                    "values",
                    row.changes().values().stream().map(ReportJson::word).toList());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("reasons");
        for (Explanation.Reason reason : explanation.reasons()) {
            json.writeStartObject();
            json.writeStringField("mark", reason.mark());
            json.writeNumberField("row", reason.row());
            json.writeNumberField("step", reason.step());
            json.writeNumberField("end", reason.end());
            json.writeStringField("text", reason.text());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private void writeNumbers(String field, IntStream numbers) throws IOException {
        int[] array = numbers.toArray();
        json.writeFieldName(field);
        json.writeArray(array, 0, array.length);
    }

    private void writeStrings(String field, Collection<String> texts) throws IOException {
        json.writeFieldName(field);
        json.writeArray(texts.toArray(new String[0]), 0, texts.size());
    }
}
