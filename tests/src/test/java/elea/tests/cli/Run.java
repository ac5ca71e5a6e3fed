package elea.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import elea.cli.Main;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What a command printed, and how it ended. */
record Run(int status, String out, String err) {
    /** The checkout. Tests run in their module's folder. */
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    /** Runs a command line inside this JVM. */
    static Run elea(Object... arguments) {
        return withInput("", arguments);
    }

    static Run withInput(String input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                Stream.of(arguments).map(Object::toString).toList(),
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                out,
                err);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Runs a shell script. It is passed as a file, since this JVM's locale may not carry every character. */
    static Run shell(Path folder, String script) throws IOException, InterruptedException {
        Path file = Files.writeString(Files.createTempFile(folder, "script", ".sh"), script);
        Path err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder("sh", file.toString())
                .directory(folder.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("ELEA_") || name.matches(".*JAVA.*_OPTIONS"));
        Process process = builder.start();
        process.getOutputStream().close();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), out, Files.readString(err));
    }

    /** Writes a program into a folder. */
    static Path executable(Path file, String script) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + script + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return file;
    }

    /** Writes a stand-in for the launcher that runs the classes under test. */
    static Path launcher(Path folder) throws IOException {
        return executable(
                folder.resolve("elea"),
                "exec '%s' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC $ELEA_JAVA_OPTS -cp '%s' elea.cli.Main \"$@\""
                        .formatted(JAVA, System.getProperty("java.class.path")));
    }

    /** Copies the examples into a folder, so that a page's commands find them there. */
    static void copyExamples(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("examples"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(ROOT.relativize(file)));
            }
        }
    }

    static Path example(String file) {
        return ROOT.resolve("examples").resolve(file);
    }

    /** The one object on standard output, which must agree with the exit status. */
    JsonNode json() {
        assertThat(out).hasLineCount(1);
        JsonNode reply = jsonLines().get(0);
        assertThat(reply.get("version").asInt()).isEqualTo(1);
        assertThat(reply.get("exit").asInt()).isEqualTo(status);
        return reply;
    }

    List<JsonNode> jsonLines() {
        List<JsonNode> replies = new ArrayList<>();
        try {
            for (String line : out.lines().toList()) {
                replies.add(new ObjectMapper().readTree(line));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return replies;
    }

    /** A field of each result. */
    List<String> each(String field) {
        return json().get("results")
                .valueStream()
                .map(result -> result.path(field).asText())
                .toList();
    }
}
