package elea.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the archive far from the checkout, and uses it as docs/install.md says. */
@Timeout(300)
class ArchiveTest {
    private static final String NAME = Run.elea("--version").out().strip().replace(' ', '-');
    private static final Path BUILT = Run.ROOT.resolve("dist/target");

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        Path archive = BUILT.resolve(NAME + ".tar.gz");
        assumeTrue(Files.exists(archive), "`mvn verify` builds the archive, and `mvn test` does not");
        home = Files.createDirectory(folder.resolve("my tools")).resolve(NAME);
        assertThat(Run.shell(folder, """
                        tar -xzf '%s' -C 'my tools' && mkdir bin && ln -s '%s/elea' bin/elea
                        """.formatted(archive, home)).status()).isZero();
    }

    /** With this JDK, and a Maven that fails. */
    private static Run shell(String script) throws IOException, InterruptedException {
        Run.executable(folder.resolve("bin/mvn"), "echo 'mvn was called' >&2; exit 1");
        return Run.shell(
                folder,
                "export PATH=\"$PWD/bin:$PATH\" XDG_CACHE_HOME=\"$PWD/cache\" ELEA_JAVA_HOME='%s' INSTALLED='%s'\n%s"
                        .formatted(System.getProperty("java.home"), home, script));
    }

    private static List<Path> files(Path root) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @Test
    void checksAnExampleAndWritesItsReportAndNothingIntoItself() throws Exception {
        List<Path> before = files(home);
        Run run = shell("elea check \"$INSTALLED/examples/csmacd.tck\" --report bus.html");
        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).endsWith("4 properties: 2 hold, 2 violated\n");
        assertThat(folder.resolve("bus.html")).content().contains("\"verdict\":\"violated\"", "\"width\":");
        assertThat(files(home)).isEqualTo(before);
        assertThat(files(folder.resolve("cache")))
                .anyMatch(file -> file.toString().endsWith(".tried"));
    }

    @Test
    void runsWhereItCanKeepNoCache() throws Exception {
        Run run = shell("touch file; XDG_CACHE_HOME=$PWD/file elea --version");
        assertThat(run).isEqualTo(new Run(0, NAME.replaceFirst("-", " ") + "\n", ""));
    }

    @Test
    void aSeparateProgramBuildsAgainstItsJarAlone() throws Exception {
        Files.writeString(folder.resolve("Client.java"), """
                import elea.api.*;
                import java.nio.file.*;
                import java.util.List;

                public class Client {
                    public static void main(String[] arguments) throws Exception {
                        Model model = Model.load(Path.of(arguments[0]));
                        Checker checker = new Checker(model, Options.defaults());
                        Property property = Property.ltl("GF Bus.Collision");
                        Result result = checker.check(List.of(property)).get(0);
                        System.out.println(result.verdict());
                        Progress cancelled = new Progress() {
                            public boolean isCancelled() { return true; }
                        };
                        checker.check(List.of(property), cancelled, stopped -> System.out.println(stopped.verdict()));
                        new Linter(model, Options.defaults()).run(Progress.NONE, flaw -> System.out.println(flaw.code()));
                        System.out.println(Simulation.start(model).get(0).choices().size());
                        Report report = new Report(checker);
                        report.add(property, result);
                        try (var out = Files.newOutputStream(Path.of("client.html"))) { report.writeTo(out); }
                    }
                }
                """);
        Run run = shell("""
                "$ELEA_JAVA_HOME/bin/javac" -J-XX:TieredStopAtLevel=1 -Werror -cp "$INSTALLED/lib/elea.jar" -d classes Client.java &&
                "$ELEA_JAVA_HOME/bin/java" -cp "$INSTALLED/lib/elea.jar:classes" Client "$INSTALLED/examples/csmacd-original.tck"
                """);
        assertThat(run.err()).isEmpty();
        assertThat(run.out().lines()).containsExactly("VIOLATED", "UNKNOWN", "timelock", "zeno", "3");
        assertThat(folder.resolve("client.html")).isNotEmptyFile();
    }

    @Test
    void bashCompletesCommandsOptionsAndTheirWords() throws Exception {
        assumeTrue(Programs.find("bash").isPresent(), () -> Programs.skipped("the completion", "bash"));
        Run run = shell("""
                bash <<'END'
                . "$INSTALLED/share/bash-completion/completions/elea"
                try() { COMP_WORDS=(elea "$@") COMP_CWORD=$# COMPREPLY=(); _elea; echo "${COMPREPLY[*]}"; }
                try li
                try check m.tck --rep
                try check m.tck --idle ''
                try check m.tck --zeno = a
                try example fd
                try lint ''
                END
                """);
        assertThat(run.out().lines()).containsExactly("lint", "--report", "anywhere stuck never", "allow", "fddi", "");
    }

    @Test
    void theManPageHasEveryOptionOfEveryCommand() throws IOException {
        String page = Files.readString(home.resolve("share/man/man1/elea.1")).replace("\\-", "-");
        for (String command :
                List.of("check", "compare", "translate", "certify", "lint", "simulate", "example", "batch")) {
            String help = Run.elea(command, "--help").out();
            assertThat(help).contains("Example");
            assertThat(page)
                    .contains(".B elea " + command)
                    .contains(Stream.of(help.split("[^a-z-]+"))
                            .filter(word -> word.startsWith("--"))
                            .toList());
        }
    }

    @Test
    void theZipHasTheSameFilesAndALauncherForWindows() throws IOException {
        try (ZipFile zip = new ZipFile(BUILT.resolve(NAME + ".zip").toFile())) {
            assertThat(zip.stream()
                            .filter(entry -> !entry.isDirectory())
                            .map(ZipEntry::getName)
                            .map(home::resolveSibling))
                    .containsExactlyInAnyOrderElementsOf(files(home));
        }
        assertThat(home.resolve("elea.cmd"))
                .content()
                .startsWith("@echo off\r\n")
                .contains("lib\\elea.jar");
    }
}
