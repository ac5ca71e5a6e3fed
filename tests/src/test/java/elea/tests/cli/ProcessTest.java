package elea.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a JVM of its own can show: signals, pipes and a full heap. */
@Timeout(120)
class ProcessTest {
    private static final String ENDLESS = "A[] !(cs1 && cs2)";

    @TempDir
    Path folder;

    private Path launcher;

    @BeforeEach
    void prepare() throws IOException {
        launcher = Run.launcher(folder);
        Files.writeString(
                folder.resolve("large.tck"), Run.elea("example", "fischer", 20).out());
    }

    private Process start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(launcher.toString()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).directory(folder.toFile()).start();
    }

    @Test
    void aSignalGivesUnknownAndKeepsTheResultsSoFar() throws Exception {
        Process process =
                start("check", "large.tck", "--query", "E<> P1.req", "--query", ENDLESS, "--ltl", "G !(cs1 & cs2)");
        try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
            assertThat(out.readLine()).startsWith("holds");
            process.toHandle().destroy();
            assertThat(out.lines().collect(Collectors.joining("\n")))
                    .containsSubsequence("unknown  " + ENDLESS, "stored", "1 holds, 2 unknown");
            assertThat(process.waitFor()).isEqualTo(3);
        } finally {
            process.destroyForcibly();
        }
    }

    private void assertReportHas(String... texts) {
        assertThat(folder.resolve("page.html")).content().contains(texts).endsWith("</html>\n");
        assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith("."));
    }

    /** Sends a signal once a line has been printed, and reads no further. */
    private static int interruptAfter(String line, Process process) throws Exception {
        try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
            assertThat(out.readLine()).contains(line);
            process.toHandle().destroy();
            return process.waitFor();
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void aSignalLeavesAReportAndTheStatusOfWhatWasPrinted() throws Exception {
        Process process = start(
                "check",
                "large.tck",
                "--query",
                "A[] !P1.req",
                "--query",
                ENDLESS,
                "--report",
                "page.html",
                "--evidence",
                "proof");
        assertThat(interruptAfter("violated", process)).isEqualTo(1);
        assertReportHas("\"verdict\":\"violated\"", "\"verdict\":\"unknown\"");
    }

    @Test
    void soItDoesWhileNobodyReadsTheOutput() throws Exception {
        Files.writeString(folder.resolve("many.q"), "A[] !P1.req\n".repeat(2000));
        Process process =
                start("check", "large.tck", "--queries", "many.q", "--report", "page.html", "--evidence", "proof");
        assertThat(interruptAfter("violated", process)).isEqualTo(1);
        assertReportHas("\"verdict\":\"violated\"", "The command was interrupted");
    }

    @Test
    void soItDoesWhileAnOutsideTranslatorRuns() throws Exception {
        Run.executable(folder.resolve("slow"), "kill $PPID; exec sleep 100");
        Run run = Run.shell(
                folder,
                "./elea check large.tck --query 'A[] !P1.req' --ltl 'G !cs1' --translator './slow %f' --json --report page.html");
        assertThat(run.each("verdict")).containsExactly("violated");
        assertThat(run.status()).isEqualTo(1);
        assertReportHas("\"verdict\":\"violated\"");
    }

    @Test
    void aSignalKeepsTheStepsChosenByHand() throws Exception {
        interruptAfter("Type the number", start("simulate", "large.tck", "--report", "page.html"));
        assertReportHas("Steps chosen by hand");
    }

    @Test
    void aBatchThatWaitsForInputKeepsItsStatus() throws Exception {
        Process process = start("batch", "-");
        process.outputWriter(StandardCharsets.UTF_8)
                .append("check large.tck --query 'A[] !P1.req'\n")
                .flush();
        assertThat(interruptAfter("violated", process)).isEqualTo(1);
    }

    @Test
    void aSignalEndsAnOutsideTranslator() throws Exception {
        Run.executable(folder.resolve("slow"), "echo $$ > pid; kill $PPID; exec sleep 100");
        Run run = Run.shell(folder, "./elea check large.tck --ltl 'G !cs1' --translator './slow %f' --json");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.json().at("/error/message").asText()).isEqualTo("interrupted");
        long translator = Long.parseLong(Files.readString(folder.resolve("pid")).strip());
        assertThat(ProcessHandle.of(translator)).isEmpty();
    }

    @Test
    void aSignalIsAnsweredWhileTheModelIsStillBeingRead() throws Exception {
        // Opening the pipe for writing waits until Elea has opened it for reading.
        Run run = Run.shell(folder, """
                mkfifo stuck.tck
                ./elea check stuck.tck --ltl true --json &
                exec 3> stuck.tck
                kill $!
                wait $!""");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.json().at("/error/message").asText()).isEqualTo("interrupted");
    }

    @Test
    void aBatchAnswersEachLineBeforeItReadsTheNext() throws Exception {
        Process process = start("batch", "-");
        try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
            process.outputWriter(StandardCharsets.UTF_8)
                    .append("translate 'F a'\n")
                    .flush();
            assertThat(out.readLine()).contains("HOA");
            process.getOutputStream().close();
            assertThat(process.waitFor()).isZero();
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void aFullHeapGivesUnknown() throws Exception {
        Run run = Run.shell(
                folder,
                "ELEA_JAVA_OPTS=-Xmx32m ./elea check large.tck --json --query '" + ENDLESS + "' --query 'E<> P1.req'");
        assertThat(run.each("verdict")).containsExactly("unknown", "holds");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void aClosedPipeIsNoError() throws Exception {
        Run run = Run.shell(folder, "{ ./elea example fischer 5000; echo $? >&2; } | head -n 1");
        assertThat(run.out()).hasLineCount(1);
        assertThat(run.err()).isEqualTo("0\n");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsAnError() throws Exception {
        Run run = Run.shell(folder, "./elea example fischer > /dev/full");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("cannot write the output");
    }
}
