package elea.tests.golden;

import static org.assertj.core.api.Assertions.assertThat;

import elea.api.Checker;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs written against the released {@code elea.api} still compile and link, by the rules of japicmp. */
class GoldenApiTest {
    /** The released signatures, as sources without bodies. */
    private static final Path RELEASED = Path.of(Program.FOLDER, "api");

    @TempDir
    private Path folder;

    @Test
    void todaysApiKeepsTheReleasedSignatures() throws IOException, URISyntaxException {
        assertThat(breaks(compiled(RELEASED), today())).isEmpty();
    }

    /** Each row changes the released side, so that today's API seems to have made the opposite change. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Model    | private Model() {}      | private Model() {} public void close() {} | REMOVED METHOD: PUBLIC(-) void close()
            Model    | private Model() {}      | public Model() {}                         | REMOVED CONSTRUCTOR: PUBLIC(-) Model()
            Verdict  | HOLDS,                  | HOLDS, LIKELY,                            | elea.api.Verdict LIKELY
            Options  | public long seed()      | public int seed()                         | long (<-int) seed()
            Options  | Optional<Long>          | Optional<Integer>                         | memoryLimit()
            Warning  | String message          | String message, int line                  | REMOVED METHOD: PUBLIC(-) int line()
            """)
    void aBreakIsNamed(String type, String released, String changed, String message)
            throws IOException, URISyntaxException {
        Path sources = Files.createDirectory(folder.resolve("sources"));
        for (Path file : files(RELEASED)) {
            Files.copy(file, sources.resolve(file.getFileName()));
        }
        Path file = sources.resolve(type + ".java");
        Files.writeString(file, Files.readString(file).replace(released, changed));
        assertThat(breaks(compiled(sources), today())).contains(message);
    }

    /** Returns japicmp's account of the classes that are incompatible, in binary or in source form. */
    private static String breaks(Path released, Path today) {
        JarArchiveComparatorOptions comparing = new JarArchiveComparatorOptions();
        comparing.setAccessModifier(AccessModifier.PROTECTED);
        comparing
                .getClassPathEntries()
                .addAll(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
        List<JApiClass> broken = new ArrayList<>(new JarArchiveComparator(comparing)
                .compare(
                        new JApiCmpArchive(released.toFile(), "released"),
                        new JApiCmpArchive(today.toFile(), "today")));
        broken.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
        Options printing = Options.newDefault();
        printing.setOutputOnlyModifications(true);
        return broken.isEmpty() ? "" : new StdoutOutputGenerator(printing, broken).generate();
    }

    private Path today() throws URISyntaxException {
        Path classes = Path.of(Checker.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        return Files.isDirectory(classes) ? jar("today.jar", classes) : classes;
    }

    private Path compiled(Path sources) throws IOException {
        Path classes = folder.resolve("classes");
        run(
                "javac",
                Stream.concat(Stream.of("--release", "17", "-cp", sources, "-d", classes), files(sources).stream()));
        return jar("released.jar", classes);
    }

    private Path jar(String name, Path classes) {
        Path jar = folder.resolve(name);
        run("jar", Stream.of("--create", "--file", jar, "-C", classes, "elea/api"));
        return jar;
    }

    private static void run(String tool, Stream<?> arguments) {
        String[] words = arguments.map(Object::toString).toArray(String[]::new);
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, words))
                .as("the exit status of %s", tool)
                .isZero();
    }

    private static List<Path> files(Path sources) throws IOException {
        try (Stream<Path> files = Files.list(sources)) {
            return files.toList();
        }
    }
}
