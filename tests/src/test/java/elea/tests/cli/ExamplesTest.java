package elea.tests.cli;

import static elea.tests.cli.Run.elea;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The comment on each property of an example starts with its verdict. */
class ExamplesTest {
    private static final Pattern CLAIM = Pattern.compile("(?:# |// |<comment>)(Holds|Violated)\\b");

    static Stream<String> names() {
        return elea("example", "--json")
                .json()
                .get("examples")
                .valueStream()
                .map(example -> example.get("name").asText());
    }

    private static List<String> claims(String text) {
        return CLAIM.matcher(text)
                .results()
                .map(claim -> claim.group(1).toLowerCase(Locale.ROOT))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("names")
    void theFilesAreWhatTheGeneratorPrints(String name) {
        assertThat(Run.example(name + ".tck")).hasContent(elea("example", name).out());
        assertThat(Run.example(name + ".ltl"))
                .hasContent(elea("example", name, "--properties").out());
    }

    @ParameterizedTest
    @MethodSource("names")
    void theVerdictsAreThoseClaimed(String name, @TempDir Path folder) throws IOException {
        for (int size = 2; size <= 3; size++) {
            String properties = elea("example", name, size, "--properties").out();
            Path model = Files.writeString(
                    folder.resolve("model.tck"), elea("example", name, size).out());
            Files.writeString(folder.resolve("model.ltl"), properties);
            Run run = elea("check", model, "--json");
            assertThat(run.each("verdict")).as(run.out()).isNotEmpty().isEqualTo(claims(properties));
            assertThat(run.json().findValues("warnings")).allMatch(warnings -> warnings.isEmpty());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"csmacd.xta", "fischer.xta", "train-gate.xml", "peterson.xml", "preemption.xta"})
    void theVerdictsOfAnUppaalFileAreThoseClaimed(String file) throws IOException {
        Path model = Run.example("uppaal/" + file);
        String stem = file.substring(0, file.indexOf('.'));
        String queries = Files.readString(file.endsWith(".xml") ? model : model.resolveSibling(stem + ".q"));
        List<String> claims = claims(queries + Files.readString(model.resolveSibling(stem + ".ltl")));
        List<String> variants =
                switch (stem) {
                    case "peterson" -> List.of("--seed=0");
                    case "preemption" -> List.of("--set=EDF=0", "--set=EDF=1");
                    default -> List.of("--set=N=2", "--set=N=3");
                };
        for (String variant : variants) {
            Run run = elea("check", model, variant, "--json");
            assertThat(run.each("verdict")).as(run.out()).isNotEmpty().isEqualTo(claims);
        }
    }
}
