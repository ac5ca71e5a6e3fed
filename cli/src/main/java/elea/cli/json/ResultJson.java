package elea.cli.json;

import com.fasterxml.jackson.core.JsonGenerator;
import elea.api.Plan;
import elea.api.Result;
import elea.api.Statistics;
import elea.api.Warning;
import elea.cli.terminal.Output;
import elea.cli.terminal.Quantities;
import elea.cli.terminal.Words;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The JSON form of results and plans, as docs/command-line.md describes it. */
final class ResultJson {
    private ResultJson() {}

    static void writeFields(Result result, Optional<Plan> plan, JsonGenerator json, Output out) throws IOException {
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
            TraceJson.write(result.trace().get(), json, out);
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

    static void writeStrings(String field, List<String> values, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(field);
        for (String value : values) {
            json.writeString(value);
        }
        json.writeEndArray();
    }
}
