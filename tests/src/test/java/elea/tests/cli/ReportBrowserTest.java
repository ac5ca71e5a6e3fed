package elea.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Uses reports as a reader does. */
@Timeout(180)
class ReportBrowserTest {
    private static final String COUNTER = """
            clock x;
            int[0, 10000] n;
            process P() {
                state a { x <= 2 }, b;
                init a;
                trans a -> a { guard x > 1 && x < 2 && n < %d; assign x = 0, n++; }, a -> b { guard n == %1$d; };
            }
            system P;
            """;

    @TempDir
    static Path folder;

    private static Browser browser;

    @BeforeAll
    static void start() throws IOException {
        browser = new Browser(folder);
    }

    @AfterAll
    static void stop() throws InterruptedException {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void noScriptFailedAndNothingWasLoaded() {
        assertThat(browser.complaints()).isEmpty();
        assertThat(browser.script("return performance.getEntriesByType('resource').length")
                        .asInt())
                .isZero();
    }

    private static Run open(String fragment, Object... arguments) throws IOException {
        Path page = Files.createTempFile(folder, "report", ".html");
        Run run = Run.elea(
                Stream.concat(Stream.of(arguments), Stream.of("--report", page)).toArray());
        browser.open(page, fragment);
        return run;
    }

    private static Path model(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static String position() {
        return browser.texts("#position").get(0);
    }

    @Test
    void showsVerdictsLanesTheLoopAndTheObligation() throws IOException {
        open("", "check", Run.example("csmacd.tck"));
        assertThat(browser.texts(".badge")).containsExactly("holds", "holds", "violated", "violated");
        assertThat(browser.texts(".cost")).hasSize(4).allMatch(cost -> cost.contains("states stored"));
        assertThat(browser.texts(".timeline text"))
                .contains("Bus", "Station1", "Station3", "  Station1@begin", "   Station1@end")
                .anyMatch(text -> text.contains("loop"));
        assertThat(browser.texts(".timeline .sync")).isNotEmpty();
        assertThat(browser.texts(".timeline .mark")).hasSize(2);
        assertThat(browser.texts(".reasons li").get(0)).contains("arises", "Station1@begin holds");
        assertThat(browser.texts(".reasons li").get(1)).contains("never met", "Station1@end is false");

        browser.click(".entry .link", 1);
        assertThat(browser.texts(".reasons li").get(1)).contains("Bus@end is true");
        browser.click(".reasons button", 1);
        assertThat(browser.texts(".arrow.current")).hasSize(2).allMatch(edge -> edge.contains("end"));
    }

    @Test
    void aStoppedClockStandsStill() throws IOException {
        open("", "check", model("pauses.xta", StoppedClocksTest.PAUSES), "--query", "E<> P.c && t == 7");
        browser.press(Browser.RIGHT);
        assertThat(browser.texts("#clocks td")).containsExactly("x", "0 (stopped)", "0", "t", "2", "2");
        browser.press(Browser.RIGHT);
        assertThat(browser.texts("#clocks td")).containsExactly("x", "3", "3 (stopped)", "t", "5", "5");
        browser.press(Browser.END);
        assertThat(browser.texts("#clocks td")).containsSubsequence("x", "3 (stopped)", "t", "7");
    }

    @Test
    void stepsByKeyboardAndMouse() throws IOException {
        open("", "check", model("three.xta", COUNTER.formatted(3)), "--query", "E<> P.b");
        assertThat(position()).isEqualTo("Start");
        assertThat(browser.texts(".arrow.current")).isEmpty();

        browser.press(Browser.RIGHT);
        assertThat(position()).isEqualTo("Step 1 of 4");
        assertThat(browser.texts("#clocks td")).containsExactly("x", "3/2", "0");
        assertThat(browser.texts("#variables .changed td")).containsExactly("n", "0", "1");
        assertThat(browser.texts(".arrow.current")).singleElement().asString().contains("n++");

        browser.press(Browser.END);
        assertThat(browser.texts(".node.current text")).containsExactly("b");
        assertThat(browser.texts(".arrow.current")).containsExactly("n == 3");
        browser.click("#back", 0);
        assertThat(position()).isEqualTo("Step 3 of 4");
        browser.click(".timeline .move", 1);
        assertThat(position()).isEqualTo("Step 2 of 4");
        browser.press(Browser.LEFT);
        assertThat(position()).isEqualTo("Step 1 of 4");
        browser.press(Browser.HOME);
        assertThat(position()).isEqualTo("Start");
    }

    @Test
    void drawsAnUppaalModelWhereItsFileSays() throws IOException {
        open(
                "#1:0",
                "check",
                Run.example("uppaal/train-gate.xml"),
                "--ltl",
                "G(Train(1).Appr -> F[<=15] Train(1).Cross)");
        assertThat(browser.script("""
                                return [...document.querySelector('.automaton').querySelectorAll('.shape')]
                                    .map((e) => `${e.getAttribute('cx')},${e.getAttribute('cy')}`).join(' ')""").asText()).isEqualTo("0,0 0,200 160,340 320,200 320,0");
        assertThat(browser.texts(".reasons li").get(1)).contains("the bound passes at time");
    }

    @Test
    void drawsOnlyWhatIsInViewOfTenThousandSteps() throws IOException {
        open("#1:9000", "check", model("long.xta", COUNTER.formatted(10_000)), "--query", "E<> P.b");
        assertThat(position()).isEqualTo("Step 9,000 of 10,001");
        browser.press(Browser.SHIFT, Browser.RIGHT);
        assertThat(browser.texts("#variables td")).containsExactly("n", "9009", "9010");
        assertThat(browser.texts(".timeline text")).contains("9,010").doesNotContain("8,000");
        assertThat(browser.texts("body *")).hasSizeLessThan(500);
    }

    @Test
    void aLaneLeadsToItsNextChange() throws IOException {
        open("#1:0", "check", model("far.xta", COUNTER.formatted(500)), "--query", "E<> P.b");
        browser.click(".timeline .name text", 1);
        assertThat(position()).isEqualTo("Step 1 of 501");
        browser.click(".timeline .name text", 0);
        assertThat(position()).isEqualTo("Step 501 of 501");
    }

    @Test
    void followsTheProcessesThatMoveAmongThirty() throws IOException {
        open("#1:1", "check", Run.example("uppaal/fischer.xta"), "--set", "N=30", "--query", "E<> P(30).wait");
        assertThat(browser.texts(".automaton h3")).containsExactly("P(30) in req");
        assertThat(browser.texts(".timeline text")).contains("P(30)");
        browser.click(".automata input", 0);
        assertThat(browser.texts(".node.current")).hasSize(30);
    }

    @Test
    void drawsTheSurroundingsInAHugeAutomaton() throws IOException {
        String chain = IntStream.range(1, 300)
                .mapToObj(i -> "location:P:l%d\nedge:P:l%d:l%1$d:e\n".formatted(i, i - 1))
                .collect(Collectors.joining("", "system:s\nevent:e\nprocess:P\nlocation:P:l0{initial:}\n", ""));
        open("#1:150", "check", model("chain.tck", chain), "--query", "E<> P.l299");
        assertThat(browser.texts(".node text")).containsExactlyInAnyOrder("l149", "l150", "l151");
        assertThat(browser.texts(".node.current text")).containsExactly("l150");
    }

    @Test
    void showsWarningsAndRunTimeErrors() throws IOException {
        Path faulty = model(
                "faulty.xta", "int[0,1] n; process P() { state a; init a; trans a -> a { assign n++; }; } system P;");
        Run run = open("", "check", faulty, "--assume", "false", "--ltl", "G n == 0", "--query", "A[] true");
        assertThat(run.status()).isEqualTo(2);
        assertThat(browser.texts(".badge")).containsExactly("holds", "error");
        assertThat(browser.texts(".remark")).singleElement().asString().startsWith("Warning (vacuous)");
        assertThat(browser.texts("#heading code")).containsExactly("--assume 'false'");
        assertThat(browser.texts(".timeline .move")).hasSize(1);
    }

    @Test
    void chartsAComparison() throws IOException {
        Run run = open(
                "",
                "compare",
                Run.example("fischer.tck"),
                "--query",
                "A[] true",
                "--json",
                "--row",
                "default",
                "--row",
                "--subsumption none");
        assertThat(browser.texts("#chart td code")).containsExactly("default", "--subsumption none");
        List<Double> stored = run.json().findValues("stored").stream()
                .map(node -> node.asDouble())
                .toList();
        double ratio = browser.script("""
                        const bars = document.querySelectorAll('#chart td:nth-child(4) .bar');
                        return bars[0].offsetWidth / bars[1].offsetWidth""").asDouble();
        assertThat(ratio).isCloseTo(stored.get(0) / stored.get(1), offset(0.02));
    }

    @Test
    void keepsTheTextOfAModelText() throws IOException {
        String markup = "</script><img src=x onerror=document.title=1><!--";
        Path xml = model("<b>odd&name.xml", """
                <nta><template><name>P</name><declaration>int n;</declaration>
                <location id="a"><name>a</name></location><location id="%1$s"/><init ref="a"/>
                <transition><source ref="a"/><target ref="%1$s"/>
                <label kind="assignment">n = /* %1$s &#x202e; @SCRIPT@ */ 1</label></transition>
                </template><system>system P;</system></nta>
                """.formatted(markup.replace("<", "&lt;")));
        open("#1:1", "check", xml, "--query", "E<> P.n == /* " + markup + " */ 1");
        assertThat(browser.texts("img, h1 b")).isEmpty();
        assertThat(browser.texts("h1").get(0)).endsWith("<b>odd&name.xml");
        assertThat(browser.texts(".entry code").get(0)).contains(markup);
        assertThat(browser.texts(".automaton h3").get(0)).contains(markup);
        assertThat(browser.texts(".arrow.current").get(0)).contains(markup, "\uFFFD @SCRIPT@");
    }
}
