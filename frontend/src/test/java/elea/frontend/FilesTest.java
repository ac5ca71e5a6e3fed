package elea.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import elea.frontend.source.Source;
import elea.frontend.source.Sources;
import elea.frontend.source.Span;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
    private static final List<String> MODELS = List.of(
            "# Größe\nsystem:s\nevent:e\nprocess:P\nlocation:P:l{initial:}\nedge:P:l:l:e",
            "// Größe\n" + Fixtures.edge("clock x;", "guard x > 1;"),
            XmlTest.MODEL);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
    void readsEveryFormatWhateverItsEncodingLineEndsAndName(String encoding) throws IOException {
        for (String text : MODELS) {
            List<String> expected = new Printer(Fixtures.model("model", text)).edges();
            for (String mark : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
                for (String lineEnd : List.of("\r\n", "\r")) {
                    for (String name : List.of("model", "MODEL.TXT", "MODEL.XML")) {
                        Path file = Files.write(
                                folder.resolve(name),
                                (mark + text.replace("\n", lineEnd)).getBytes(Charset.forName(encoding)));
                        assertThat(new Printer(Models.parse(Sources.read(file), Map.of())).edges())
                                .isNotEmpty()
                                .isEqualTo(expected);
                    }
                }
            }
        }
    }

    @Test
    void saysWhyAFileCannotBeRead() throws IOException {
        Files.write(folder.resolve("bus.tck"), new byte[] {0x1f, (byte) 0x8b, 8, 0, 0, 0, 0, 0});
        assertThat(refusal("bus.tck"))
                .endsWith("it is not a text file; unpack it if it is compressed, or save it as plain text");
        assertThat(refusal("bsu.tck")).endsWith("no such file; did you mean `bus.tck`?");
        assertThat(refusal("")).endsWith("it is a folder; name a file inside it");
        Files.writeString(folder.resolve("bus.q"), "A[] true", StandardCharsets.UTF_8);
        assertThat(refusal("bus.q")).contains("is a file of properties, not a model");
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.tck", "m.xta", "m.xml"})
    void refusesAnEmptyFile(String name) {
        assertThat(Fixtures.refusal(name, " \n")).contains("the model is empty");
    }

    @Test
    void splitsAQueryFile() {
        Source file = new Source("m.q", "/* two\nlines */\nA[] a // why\n\nE<> b and \\\n  c\n// last");
        assertThat(QueryFiles.split(file)).extracting(Span::text).containsExactly("A[] a", "E<> b and \\\n  c");
    }

    private String refusal(String name) {
        return Fixtures.refusal(() -> Models.parse(Sources.read(folder.resolve(name)), Map.of()));
    }
}
