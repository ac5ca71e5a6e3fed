package elea.cli.json;

import com.fasterxml.jackson.core.JsonGenerator;
import elea.api.Plan;
import elea.api.Result;
import elea.api.Statistics;
import elea.api.Trace;
import elea.api.Warning;
import elea.cli.terminal.Quantities;
import elea.cli.terminal.Words;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The JSON form of results, plans and traces, as docs/command-line.md describes it. */
final class ResultJson {
    private ResultJson() {}

    static void writeFields(Result result, Optional<Plan> plan, JsonGenerator json) throws IOException {
        json.writeStringField("property", result.property());
        writeIfPresent("name", result.name(), json);
        json.writeStringField("verdict", Words.of(result.verdict()));
        writeIfPresent("value", result.value(), json);
        writeIfPresent("reason", result.reason(), json);
        writeWarnings(result.warnings(), json);
        if (result.certified().isPresent()) {
            json.writeBooleanField("certified", result.certified().get());
        }
        Statistics statistics = result.statistics();
        json.writeObjectFieldStart("stats");
        json.writeNumberField("stored", statistics.stored());
        json.writeNumberField("visited", statistics.visited());
        json.writeNumberField("transitions", statistics.transitions());
        json.writeNumberField("bytes", statistics.bytes());
        json.writeFieldName("seconds");
        json.writeNumber(Quantities.decimal(statistics.seconds(), 6));
        json.writeEndObject();
        if (plan.isPresent()) {
            writePlan(plan.get(), json);
        }
        if (result.trace().isPresent()) {
            writeTrace(result.trace().get(), json);
        }
    }

    private static void writePlan(Plan plan, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("plan");
        json.writeStringField("question", plan.question());
        writeStrings("needs", plan.needs(), json);
        json.writeArrayFieldStart("parts");
        for (Plan.Part part : plan.parts()) {
            json.writeStartObject();
            json.writeStringField("role", part.role());
            json.writeStringField("name", part.name());
            writeStrings("preserves", part.preserves(), json);
            json.writeStringField("reason", part.reason());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("declined");
        for (Plan.Declined part : plan.declined()) {
            json.writeStartObject();
            json.writeStringField("role", part.role());
            json.writeStringField("name", part.name());
            json.writeStringField("reason", part.reason());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    static void writeWarnings(List<Warning> warnings, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("warnings");
        for (Warning warning : warnings) {
            json.writeStartObject();
            json.writeStringField("code", warning.code());
            json.writeStringField("message", warning.message());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeIfPresent(String field, Optional<String> value, JsonGenerator json) throws IOException {
        if (value.isPresent()) {
            json.writeStringField(field, value.get());
        }
    }

    static void writeTrace(Trace trace, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("trace");
        json.writeStringField("ending", Words.of(trace.ending()));
        switch (trace.ending()) {
            case LOOP, ZENO_LOOP -> {
                json.writeNumberField("loopStart", trace.loopStart());
                json.writeBooleanField("periodic", trace.periodic());
            }
            case FINITE, TIMELOCK ->
                json.writeStringField("lastDelay", trace.lastDelay().toString());
            case IDLE -> {}
        }
        writeStrings("notes", trace.notes(), json);
        json.writeObjectFieldStart("initial");
        writeState(trace.initial(), json);
        json.writeEndObject();
        json.writeArrayFieldStart("steps");
        for (Trace.Step step : trace.steps()) {
            writeStep(step, json);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writeStep(Trace.Step step, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("delay", step.delay().toString());
        json.writeStringField("time", step.time().toString());
        json.writeArrayFieldStart("moves");
        for (Trace.Move move : step.moves()) {
            json.writeStartObject();
            json.writeStringField("process", move.process());
            json.writeStringField("event", move.event());
            json.writeStringField("source", move.source());
            json.writeStringField("target", move.target());
            json.writeNumberField("edge", move.edge());
            json.writeEndObject();
        }
        json.writeEndArray();
        writeStrings("assignedClocks", step.assignedClocks(), json);
        json.writeObjectFieldStart("state");
        writeState(step.state(), json);
        json.writeEndObject();
        json.writeEndObject();
    }

    private static void writeState(Trace.State state, JsonGenerator json) throws IOException {
        writeTexts("locations", state.locations(), json);
        json.writeObjectFieldStart("variables");
        for (Map.Entry<String, Integer> variable : state.variables().entrySet()) {
            json.writeNumberField(variable.getKey(), variable.getValue());
        }
        json.writeEndObject();
        writeTexts("clocks", state.clocks(), json);
        if (!state.stoppedClocks().isEmpty()) {
            writeStrings("stoppedClocks", state.stoppedClocks(), json);
        }
    }

    private static void writeTexts(String field, Map<String, ?> values, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart(field);
        for (Map.Entry<String, ?> value : values.entrySet()) {
            json.writeStringField(value.getKey(), value.getValue().toString());
        }
        json.writeEndObject();
    }

    private static void writeStrings(String field, List<String> values, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(field);
        for (String value : values) {
            json.writeString(value);
        }
        json.writeEndArray();
    }
}
