package elea.cli.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import elea.api.Trace;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes the variables of one state of a trace after another. A step changes few of them, so their text is kept in blocks,
 * and only a block with a change is made anew.
 */
final class VariablesJson {
    private static final int BLOCK = 32;

    private final List<String> names;
    private final Map<String, Integer> positions = new HashMap<>();
    private final int[] values;
    private final @Nullable SerializedString[] blocks;
    private Trace.State last;

    VariablesJson(Trace.State initial) {
        names = new ArrayList<>(initial.variables().keySet());
        values = new int[names.size()];
        blocks = new SerializedString[(values.length + BLOCK - 1) / BLOCK];
        for (Map.Entry<String, Integer> variable : initial.variables().entrySet()) {
            values[positions.size()] = variable.getValue();
            positions.put(variable.getKey(), positions.size());
        }
        last = initial;
    }

    void write(Trace.State state, JsonGenerator json) throws IOException {
        for (Map.Entry<String, Integer> change :
                state.variablesChangedSince(last).entrySet()) {
            int position = Objects.requireNonNull(positions.get(change.getKey()));
            values[position] = change.getValue();
            blocks[position / BLOCK] = null;
        }
        last = state;
        json.writeStartObject();
        for (int block = 0; block < blocks.length; block++) {
            SerializedString text = blocks[block];
            if (text == null) {
                text = new SerializedString((block == 0 ? "" : ",") + fields(block));
                blocks[block] = text;
            }
            json.writeRaw(text);
        }
        json.writeEndObject();
    }

    /** The fields of a block, without braces. */
    private String fields(int block) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JsonReply.FACTORY.createGenerator(text)) {
            json.writeStartObject();
            for (int i = block * BLOCK; i < Math.min(values.length, (block + 1) * BLOCK); i++) {
                json.writeNumberField(names.get(i), values[i]);
            }
            json.writeEndObject();
        }
        return text.getBuffer().substring(1, text.getBuffer().length() - 1);
    }
}
