package elea.tests.golden;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import elea.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The command line under test: today's, or that of the jar which {@code -Delea.record} names. */
final class Program {
    static final String FOLDER = "src/test/resources/golden/";
    static final ObjectMapper JSON = new ObjectMapper();

    private static final @Nullable String RELEASE = System.getProperty("elea.record");
    private static final Class<?> MAIN = RELEASE == null ? Main.class : mainOf(Path.of(RELEASE));

    private Program() {}

    /** Whether the answers are a release's, and so are written to the golden files. */
    static boolean isRecording() {
        return RELEASE != null;
    }

    /**
     * Runs a command line with {@code --json}. Paths in it and in its reply are relative to the golden folder.
     *
     * @return the reply, or for {@code batch} an array of them
     */
    static JsonNode reply(List<String> words) {
        List<String> arguments = new ArrayList<>();
        words.forEach(word -> arguments.add(word.matches("(models|evidence)/.*") ? FOLDER + word : word));
        arguments.add("--json");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            Object status = MAIN.getMethod("run", List.class, InputStream.class, OutputStream.class, OutputStream.class)
                    .invoke(null, arguments, InputStream.nullInputStream(), out, OutputStream.nullOutputStream());
            ArrayNode replies = JSON.createArrayNode();
            for (String line : out.toString(StandardCharsets.UTF_8).lines().toList()) {
                replies.add(JSON.readTree(line.replace(FOLDER, "")));
            }
            if (replies.size() != 1) {
                return replies;
            }
            assertThat(status)
                    .as("the exit status of %s", words)
                    .isEqualTo(replies.get(0).path("exit").asInt(-1));
            return replies.get(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Class<?> mainOf(Path jar) {
        try {
            return new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader())
                    .loadClass(Main.class.getName());
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalArgumentException(jar + " is no jar of Elea", e);
        }
    }
}
