package elea.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The outside programs that some tests need, and that a user's machine may lack. */
final class Programs {
    private Programs() {}

    static Optional<Path> find(String name) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
    }

    /** Prints the reason for a skip, since Maven would only count it, and returns it. */
    static String skipped(String subject, String needed) {
        assertThat(System.getProperty("elea.skipNothing"))
                .as("%s must be on PATH", needed)
                .isNull();
        String reason = "Skipped the tests of " + subject + ": they need " + needed + " on PATH.";
        System.out.println(reason);
        return reason;
    }
}
