package elea.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher in a made-up checkout, where Maven and the newest JDK are scripts that note their calls. */
@Timeout(120)
class LauncherTest {
    @TempDir
    Path folder;

    private Path source;

    @BeforeEach
    void prepare() throws IOException {
        Path checkout = folder.resolve("a checkout");
        source = Files.createDirectories(checkout.resolve("cli/src/main")).resolve("Main.java");
        Files.copy(Run.ROOT.resolve("elea"), checkout.resolve("elea"), StandardCopyOption.COPY_ATTRIBUTES);
        for (Path file : List.of(
                source, checkout.resolve("pom.xml"), checkout.resolve("cli/pom.xml"), folder.resolve("built.jar"))) {
            Files.createFile(file);
        }
        Run.executable(folder.resolve("bin/mvn"), """
                echo build >> ../builds
                echo noise
                cat > /dev/null
                [ ! -f ../broken ] && mkdir -p cli/target && cp ../built.jar cli/target/elea.jar""");
        Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../a checkout/elea"));
        Files.createSymbolicLink(folder.resolve("elea"), Path.of("bin/link"));
        Run.executable(
                folder.resolve("jdk/bin/java"),
                "printf '[%s]' \"$@\"; cat; case $* in *-version) ;; *) exit 1 ;; esac");
        Files.writeString(folder.resolve("jdk/release"), "IMPLEMENTOR=\"x\"\nJAVA_VERSION=\"99.0.1\"\n");
    }

    private Run shell(String script) throws IOException, InterruptedException {
        return Run.shell(folder, "export PATH=\"$PWD/bin:$PATH\" JAVA_HOME=\"$PWD/jdk\"\n" + script);
    }

    private int builds() throws IOException {
        return Files.readAllLines(folder.resolve("builds")).size();
    }

    @Test
    void buildsOnceAndPassesEverythingToTheNewestJdk() throws Exception {
        Run first = shell("echo input | ELEA_JAVA_OPTS='-Xmx1g -Da=*' ./elea check 'a b' '*' ''");
        assertThat(first.out())
                .contains("[-Xmx1g][-Da=*]")
                .endsWith("[check][a b][*][]input\n")
                .doesNotContain("noise", "Building");
        assertThat(first.status()).isEqualTo(1);
        assertThat(shell("cd bin && link").err()).isEmpty();
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void buildsAgainWhenASourceIsNewer() throws Exception {
        shell("./elea");
        FileTime built = Files.getLastModifiedTime(folder.resolve("a checkout/target/launcher/built"));
        Files.setLastModifiedTime(source, FileTime.from(built.toInstant().plusMillis(1)));
        shell("./elea");
        assertThat(builds()).isEqualTo(2);
    }

    @Test
    void severalAtOnceBuildOnceDespiteTheLockOfADeadOne() throws Exception {
        Run run = shell("""
                mkdir -p 'a checkout/target/launcher'
                sh -c 'ln -s $$ "a checkout/target/launcher/lock"'
                ./elea zero
                rm 'a checkout/target/launcher/built'
                ./elea one & ./elea two & ./elea three & wait""");
        assertThat(run.out()).contains("[zero]", "[one]", "[two]", "[three]");
        assertThat(builds()).isEqualTo(2);
    }

    @Test
    void aFailedBuildStartsNothingAndIsTriedAgain() throws Exception {
        Run run = shell("touch broken; ./elea");
        assertThat(run.status()).isEqualTo(4);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("noise", "the build failed");
        assertThat(shell("rm broken; ./elea again").out()).endsWith("[again]");
    }

    @Test
    void refusesAJdkThatIsTooOld() throws Exception {
        Files.writeString(folder.resolve("jdk/release"), "JAVA_VERSION=\"1.8.0_392\"\n");
        assertThat(shell("ELEA_JAVA_HOME=jdk ./elea").err()).contains("no JDK 17 or later");
    }

    @Test
    void optionsThatJavaRejectsAreBadInputAndNoViolation() throws Exception {
        for (String variable : List.of("ELEA_JAVA_OPTS", "JAVA_TOOL_OPTIONS")) {
            Run run = shell(
                    "%s=-Xmx8gigs ELEA_JAVA_HOME='%s' ./elea".formatted(variable, System.getProperty("java.home")));
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).contains("-Xmx8gigs", "error: Java does not start", variable);
        }
    }

    @Test
    void aRealJvmIsSilentAndReadsUtf8InAnyLocale() throws Exception {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, "elea.cli.Main");
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                                .map(entry -> Path.of(entry).toUri().toString())
                                .collect(Collectors.joining(" ")));
        new JarOutputStream(Files.newOutputStream(folder.resolve("built.jar")), manifest).close();
        Run run = shell("""
                export LC_ALL=C ELEA_JAVA_HOME='%s'
                ./elea example fischer > modèle.tck 2> /dev/null
                for mark in 'a checkout'/target/launcher/*.tried; do rm -f "${mark%%.tried}"; echo damaged > "${mark%%.tried}"; done
                ./elea check modèle.tck --ltl '□ ¬(cs1 ∧ cs2)'
                rm modèle.tck""".formatted(System.getProperty("java.home")));
        assertThat(run.out()).startsWith("holds  □ ¬(cs1 ∧ cs2)\n");
        assertThat(run.err()).isEmpty();
    }
}
