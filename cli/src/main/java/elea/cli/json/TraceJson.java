package elea.cli.json;

import com.fasterxml.jackson.core.JsonGenerator;
import elea.api.Trace;
import elea.cli.terminal.Output;
import elea.cli.terminal.Words;
import java.io.IOException;
import java.util.Map;

/** The JSON form of a trace, written step by step. */
final class TraceJson {
    private final JsonGenerator json;
    private final VariablesJson variables;

    private TraceJson(Trace trace, JsonGenerator json) {
        this.json = json;
        variables = new VariablesJson(trace.initial());
    }

    /** @param out the stream behind the generator */
    static void write(Trace trace, JsonGenerator json, Output out) throws IOException {
        new TraceJson(trace, json).write(trace, out);
    }

    private void write(Trace trace, Output out) throws IOException {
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
        ResultJson.writeStrings("notes", trace.notes(), json);
        json.writeObjectFieldStart("initial");
        writeState(trace.initial());
        json.writeEndObject();
        json.writeArrayFieldStart("steps");
        int length = trace.steps().size();
        int written = 0;
        out.timer().start();
        while (written < length && !out.isBroken() && out.timer().expired().isEmpty()) {
            writeStep(trace.steps().get(written++));
        }
        json.writeEndArray();
        if (written < length) {
            json.writeNumberField("omittedSteps", length - written);
        }
        json.writeEndObject();
    }

    private void writeStep(Trace.Step step) throws IOException {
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
        ResultJson.writeStrings("assignedClocks", step.assignedClocks(), json);
        json.writeObjectFieldStart("state");
        writeState(step.state());
        json.writeEndObject();
        json.writeEndObject();
    }

    private void writeState(Trace.State state) throws IOException {
        writeTexts("locations", state.locations());
        json.writeFieldName("variables");
        variables.write(state, json);
        writeTexts("clocks", state.clocks());
        if (!state.stoppedClocks().isEmpty()) {
            ResultJson.writeStrings("stoppedClocks", state.stoppedClocks(), json);
        }
    }

    private void writeTexts(String field, Map<String, ?> values) throws IOException {
        json.writeObjectFieldStart(field);
        for (Map.Entry<String, ?> value : values.entrySet()) {
            json.writeStringField(value.getKey(), value.getValue().toString());
        }
        json.writeEndObject();
    }
}
