package elea.cli.json;

import com.fasterxml.jackson.core.JsonGenerator;
import elea.api.Flaw;
import elea.cli.terminal.Output;
import java.io.IOException;
import java.util.Collection;

/** The JSON form of what {@code lint} finds, as docs/lint.md describes it. */
final class FlawJson {
    private FlawJson() {}

    static void writeFindings(Collection<Flaw> flaws, JsonGenerator json, Output out) throws IOException {
        json.writeArrayFieldStart("findings");
        for (Flaw flaw : flaws) {
            json.writeStartObject();
            json.writeStringField("code", flaw.code());
            json.writeStringField("message", flaw.message());
            json.writeStringField("help", flaw.help());
            json.writeStringField("file", flaw.file());
            json.writeNumberField("line", flaw.line());
            json.writeNumberField("column", flaw.column());
            if (flaw.trace().isPresent()) {
                TraceJson.write(flaw.trace().get(), json, out);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
