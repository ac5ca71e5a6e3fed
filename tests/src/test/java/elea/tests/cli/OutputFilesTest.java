package elea.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import elea.api.Checker;
import elea.api.EleaException;
import elea.api.Model;
import elea.api.Options;
import elea.api.OutputFile;
import elea.api.Progress;
import elea.api.Property;
import elea.api.Report;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No output replaces a file that is not of its own kind. */
class OutputFilesTest {
    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void prepare() throws IOException {
        model = Files.copy(Run.example("fischer.tck"), folder.resolve("model.tck"));
        Files.writeString(folder.resolve("model.ltl"), "G !cs1\n");
    }

    private Run check(String option, Path file) {
        return Run.elea("check", model, option, file);
    }

    private void assertKept(Path file, Object... command) throws IOException {
        byte[] before = Files.readAllBytes(file);
        String[] files = folder.toFile().list();
        Run run = Run.elea(command);
        assertThat(run.status()).as("%s: %s", file, run.err()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("cannot write the");
        assertThat(file).hasBinaryContent(before);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(files);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--evidence", "--report"})
    void keepsEveryOtherFileUnderEachOfItsNames(String option) throws IOException {
        Path otherOutput = folder.resolve("other");
        check(option.equals("--report") ? "--evidence" : "--report", otherOutput);
        Path archive = folder.resolve("archive");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(archive))) {
            Files.copy(model, out);
        }
        for (Path file : List.of(
                model,
                folder.resolve("model.ltl"),
                otherOutput,
                archive,
                Files.copy(model, folder.resolve("another model")),
                Files.write(folder.resolve("cut"), new byte[] {0x1f}),
                Files.writeString(folder.resolve("index.html"), "<!DOCTYPE html>\n<title>Mine</title>"))) {
            Path soft = Files.createSymbolicLink(Path.of(file + ".soft"), file.getFileName());
            for (Path name : List.of(file, soft, Files.createLink(Path.of(file + ".hard"), file))) {
                assertKept(file, "check", model, option, name);
            }
        }
        Path empty = Files.createFile(folder.resolve("model.q"));
        assertKept(empty, "check", model, option, Files.createSymbolicLink(folder.resolve("link"), empty));
    }

    @Test
    void everyCommandWithAReportKeepsThem() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.html"), "mine");
        assertKept(notes, "lint", model, "--report", notes);
        assertKept(notes, "compare", model, "--report", notes);
        assertKept(notes, "simulate", model, "--random", 3, "--report", notes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--evidence", "--report"})
    void replacesItsOwnKindAndKeepsLinksAndPermissions(String option) throws IOException {
        Path file = folder.resolve("output");
        Path link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());
        assertThat(check(option, link).status()).isEqualTo(1);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        assertThat(Run.elea("check", model, "--ltl", "G !cs2", option, link).status())
                .isEqualTo(1);
        assertThat(link).isSymbolicLink();
        assertThat(file).content().contains("G !cs2");
        assertThat(Files.getPosixFilePermissions(file)).hasSize(2);
        assertThat(check(option, Files.createFile(folder.resolve("empty"))).status())
                .isEqualTo(1);
    }

    @Test
    void replacesCompressedEvidence() throws IOException {
        Path large = Files.writeString(
                folder.resolve("large.tck"), Run.elea("example", "fischer", 6).out());
        Path file = folder.resolve("proof");
        Run.elea("check", large, "--query", "A[] !(cs1 && cs2)", "--evidence", file);
        assertThat(Files.readAllBytes(file)).startsWith(0x1f);
        assertThat(check("--evidence", file).status()).isEqualTo(1);
    }

    @Test
    void twoOutputsCannotShareAFileThroughALink() throws IOException {
        Path file = folder.resolve("both");
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        Run run = Run.elea("check", model, "--evidence", file, "--report", link);
        assertThat(run.err()).contains("both name");
        assertThat(file).doesNotExist();
    }

    @Test
    void keepsAFileThatAppearsDuringTheSearch() throws IOException {
        Path file = folder.resolve("late");
        OutputFile place = OutputFile.forReport(file, List.of());
        Files.writeString(file, "mine");
        Checker checker = new Checker(Model.load(model), Options.defaults());
        assertThatThrownBy(() -> new Report(checker).save(place, Progress.NONE)).isInstanceOf(EleaException.class);
        assertThatThrownBy(() -> checker.savingEvidence(file).check(List.of(Property.ltl("G !cs1"))))
                .isInstanceOf(EleaException.class);
        assertThat(file).hasContent("mine");
        assertThat(folder.toFile().list()).hasSize(3);
    }
}
