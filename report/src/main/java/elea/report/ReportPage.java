package elea.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Puts the page of a report together. All that comes from a model is in one block of JSON, which the scripts show as
 * text. The page's policy lets no other script run, and nothing load.
 */
final class ReportPage {
    private static final List<String> SCRIPTS =
            List.of("dom.js", "run.js", "timeline.js", "shapes.js", "automata.js", "player.js", "chart.js", "main.js");

    interface Data {
        void write(JsonGenerator json) throws IOException;
    }

    private ReportPage() {}

    static void write(OutputStream out, Data data) throws IOException {
        StringBuilder script = new StringBuilder("'use strict';\n");
        for (String name : SCRIPTS) {
            script.append(resource("page/" + name));
        }

        String page = resource("page/page.html")
                .replace("@HASH@", hash(script.toString()))
                .replace("@STYLE@", resource("page/style.css"));
        int split = page.indexOf("@DATA@");
        out.write(page.substring(0, split).getBytes(StandardCharsets.UTF_8));
        try (JsonGenerator json = JsonFactory.builder()
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build()
                .setCharacterEscapes(new NoMarkup())
                .createGenerator(out)) {
            data.write(json);
        }
        out.write(page.substring(split + "@DATA@".length())
                .replace("@SCRIPT@", script)
                .getBytes(StandardCharsets.UTF_8));
    }

    /** A browser hashes a script with its lines ended by line feeds, however they were checked out. */
    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(ReportPage.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }

    private static String hash(String script) {
        try {
            return Base64.getEncoder()
                    .encodeToString(
                            MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException everyJdkHasIt) {
            throw new IllegalStateException(everyJdkHasIt);
        }
    }

    /** Without a {@code <}, no text can end the element that holds it. */
    private static final class NoMarkup extends CharacterEscapes {
        private static final long serialVersionUID = 1;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] codes = standardAsciiEscapesForJSON();
            codes['<'] = ESCAPE_STANDARD;
            return codes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int character) {
            return null;
        }
    }
}
