package elea.cli.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import elea.api.Flaw;
import elea.api.Plan;
import elea.api.Result;
import elea.api.Trace;
import elea.api.Translation;
import elea.api.Warning;
import elea.cli.compare.Comparison;
import elea.cli.examples.Example;
import elea.cli.reply.Failure;
import elea.cli.reply.Reply;
import elea.cli.reply.Status;
import elea.cli.reply.StopReason;
import elea.cli.terminal.Output;
import elea.cli.terminal.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Replies with one JSON object on one line. A trace is written step by step, never built in memory, and {@code exit}
 * comes last, so that it is true even if writing a trace fails.
 */
public final class JsonReply implements Reply {
    private static final int VERSION = 1;

    /** ASCII only, so that no character from a model can act on a terminal or pass for a line break. */
    static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    private final Output out;

    /** Kept until the end, since half a line of JSON would share a terminal's last line with the progress. */
    private final Queue<Fields> results = new ConcurrentLinkedQueue<>();

    private final Queue<Flaw> flaws = new ConcurrentLinkedQueue<>();

    /** After Ctrl-C, a second thread may end the reply. Only the first to try writes. */
    private final AtomicBoolean ended = new AtomicBoolean();

    public JsonReply(Output out) {
        this.out = out;
    }

    @Override
    public void explain(String property, Plan plan) {
        // Programs get the plan with the result.
    }

    @Override
    public void result(Result result, Optional<Plan> plan) {
        results.add(json -> ResultJson.writeFields(result, plan, json, out));
    }

    @Override
    public void comparison(List<Comparison.Row> rows, boolean csv) {
        for (Comparison.Row row : rows) {
            results.add(json -> {
                json.writeStringField("configuration", row.configuration());
                ResultJson.writeFields(row.result(), row.plan(), json, out);
            });
        }
    }

    @Override
    public void note(String text) {
        // Programs get only the fields of the results.
    }

    @Override
    public Status finish(Status status) {
        return reply(status, this::writeResults);
    }

    @Override
    public void fail(Failure failure) {
        reply(failure.status(), json -> {
            writeResults(json);
            if (!flaws.isEmpty()) {
                FlawJson.writeFindings(flaws, json, out);
            }
            writeError(failure, json);
        });
    }

    @Override
    public void flaw(Flaw flaw) {
        flaws.add(flaw);
    }

    @Override
    public Status finishLint(Status status, List<Warning> unchecked) {
        return reply(status, json -> {
            FlawJson.writeFindings(flaws, json, out);
            ResultJson.writeWarnings(unchecked, json);
        });
    }

    @Override
    public Status simulation(Trace trace, StopReason stop) {
        return reply(stop.status(), json -> {
            json.writeStringField("stop", Words.of(stop));
            TraceJson.write(trace, json, out);
        });
    }

    @Override
    public Status translation(Translation translation) {
        return reply(Status.OK, json -> {
            json.writeNumberField("states", translation.states());
            json.writeNumberField("edges", translation.edges());
            json.writeNumberField("sets", translation.sets());
            json.writeStringField("text", translation.text());
        });
    }

    @Override
    public Status examples(List<Example> examples) {
        return reply(Status.OK, json -> {
            json.writeArrayFieldStart("examples");
            for (Example example : examples) {
                json.writeStartObject();
                json.writeStringField("name", example.name());
                json.writeNumberField("size", example.usualSize());
                json.writeStringField("summary", example.summary());
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    @Override
    public Status text(String text) {
        return reply(Status.OK, json -> json.writeStringField("text", text));
    }

    private void writeResults(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("results");
        for (Fields result : results) {
            json.writeStartObject();
            result.write(json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeError(Failure failure, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("error");
        json.writeStringField("message", failure.message());
        if (failure.trace().isPresent()) {
            TraceJson.write(failure.trace().get(), json, out);
        }
        json.writeEndObject();
    }

    private Status reply(Status intended, Fields fields) {
        if (ended.getAndSet(true)) {
            return intended;
        }
        Status status = intended;
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            json.writeStartObject();
            json.writeNumberField("version", VERSION);
            try {
                fields.write(json);
            } catch (RuntimeException | Error thrown) {
                Failure failure = Failure.of(thrown);
                status = status.and(failure.status());
                closeAllButOutermost(json);
                writeError(failure, json);
            }
            json.writeNumberField("exit", status.code());
            json.writeEndObject();
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return status;
    }

    private static void closeAllButOutermost(JsonGenerator json) throws IOException {
        while (json.getOutputContext().getNestingDepth() > 1) {
            if (json.getOutputContext().inArray()) {
                json.writeEndArray();
            } else {
                json.writeEndObject();
            }
        }
    }
}
