package elea.tests.cli;

import static elea.tests.cli.Run.elea;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import elea.api.Checker;
import elea.api.Model;
import elea.api.Options;
import elea.api.Plan;
import elea.api.Progress;
import elea.api.Property;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** How a plan reaches a reader, a program and the API. */
class PlanOutputTest {
    private static final Path FISCHER = Run.example("fischer.tck");
    private static final String MUTEX = "G !(cs1 & cs2)";

    private static List<String> named(JsonNode parts) {
        return parts.valueStream()
                .map(part -> part.get("role").asText() + " " + part.get("name").asText())
                .toList();
    }

    private static List<String> words(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    @Test
    void eachResultHasThePlanOfItsOwnSearch() {
        JsonNode results = elea(
                        "check",
                        FISCHER,
                        "--ltl",
                        MUTEX,
                        "--query",
                        "Pr[<=3](<> cs1)",
                        "--query",
                        "A[] not deadlock",
                        "--algorithm",
                        "ndfs",
                        "--json")
                .json()
                .get("results");
        JsonNode formula = results.get(0).get("plan");
        assertThat(formula.get("question").asText()).isEqualTo("an accepting run");
        assertThat(words(formula.get("needs"))).contains("cycles", "divergence");
        assertThat(named(formula.get("parts"))).contains("search ndfs", "non-zeno snz", "graph zones");

        assertThat(results.get(1).get("verdict").asText()).isEqualTo("unsupported");
        assertThat(results.get(1).has("plan")).isFalse();

        JsonNode query = results.get(2).get("plan");
        assertThat(words(query.get("needs"))).containsExactly("reachability", "deadlocks");
        assertThat(named(query.get("parts"))).contains("search reach");
        assertThat(named(query.get("declined"))).contains("search ndfs");

        for (JsonNode plan : List.of(formula, query)) {
            for (JsonNode part : plan.get("parts")) {
                assertThat(words(part.get("preserves"))).containsAll(words(plan.get("needs")));
            }
            assertThat(Stream.of("parts", "declined")
                            .flatMap(list -> plan.get(list).valueStream()))
                    .allSatisfy(part -> assertThat(part.get("reason").asText()).isNotBlank());
        }
    }

    @Test
    void eachRowOfAComparisonHasItsPlan() {
        JsonNode rows = elea(
                        "compare",
                        FISCHER,
                        "--query",
                        "E<> cs1",
                        "--row",
                        "--subsumption alu",
                        "--row",
                        "--subsumption inclusion --extrapolation none",
                        "--row",
                        "--subsumption closure",
                        "--json")
                .json()
                .get("results");
        assertThat(named(rows.get(0).at("/plan/parts"))).contains("subsumption alu");
        assertThat(rows.get(1).has("plan")).isFalse();
        assertThat(named(rows.get(2).at("/plan/parts"))).contains("subsumption closure");
    }

    @Test
    void theTextHasEachPlanBeforeItsVerdict() {
        Run run = elea("check", FISCHER, "--ltl", MUTEX, "--query", "A[] !cs1", "--reduce", "none", "--explain-plan");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .startsWith("plan  " + MUTEX + "\n  looks for: an accepting run\n  needs: cycles")
                .containsSubsequence(
                        "  uses:\n",
                        "  declines:\n",
                        "\n\nholds  " + MUTEX,
                        "\n\nplan  A[] !cs1\n",
                        "\n\nviolated  A[] !cs1")
                .containsPattern("search +reach +\\w.*\n +preserves reachability")
                .containsPattern("reduction +dead +the options ask for no reductions")
                .endsWith("2 properties: 1 holds, 1 violated\n");
    }

    @Test
    void theTextHasAPlanOnlyOnRequest() {
        assertThat(elea("check", FISCHER, "--ltl", MUTEX).out())
                .startsWith("holds")
                .doesNotContain("plan");
    }

    @Test
    void theOptionLeavesJsonOneObject() {
        assertThat(elea("check", FISCHER, "--ltl", MUTEX, "--explain-plan", "--json")
                        .json()
                        .at("/results/0/plan"))
                .isNotEmpty()
                .isEqualTo(
                        elea("check", FISCHER, "--ltl", MUTEX, "--json").json().at("/results/0/plan"));
    }

    /** The first property takes several searches, and the last two results share one. */
    @Test
    void theApiReportsOnePlanBeforeEachResult() {
        List<String> events = new ArrayList<>();
        Progress progress = new Progress() {
            @Override
            public void planned(String property, Plan plan) {
                events.add(property + " looks for " + plan.question());
            }
        };
        String bound = "G(P1.req -> F[<=?] P1.wait)";
        new Checker(Model.load(FISCHER), Options.defaults())
                .certifying()
                .check(
                        List.of(
                                Property.ltl(bound),
                                Property.query("A<> cs1"),
                                Property.query("E<> cs1"),
                                Property.query("A[] true")),
                        progress,
                        result -> events.add(result.verdict().name()));
        assertThat(events)
                .containsExactly(
                        bound + " looks for an accepting run",
                        "HOLDS",
                        "A<> cs1 looks for a maximal path",
                        "VIOLATED",
                        "E<> cs1 looks for a reachable state",
                        "HOLDS",
                        "A[] true looks for a reachable state",
                        "HOLDS");
    }
}
