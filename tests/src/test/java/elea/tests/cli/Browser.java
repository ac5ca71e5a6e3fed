package elea.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Headless Chromium with a real mouse and keyboard, driven through a ChromeDriver of its own. */
final class Browser {
    static final String SHIFT = "\uE008";
    static final String END = "\uE010";
    static final String HOME = "\uE011";
    static final String LEFT = "\uE012";
    static final String RIGHT = "\uE014";

    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Process driver;
    private String address;

    /** Skips the tests, and says so, if there is no browser. */
    Browser(Path folder) throws IOException {
        Optional<Path> chromium = Stream.of("chromium", "chromium-browser", "google-chrome")
                .flatMap(name -> Programs.find(name).stream())
                .findFirst();
        Optional<Path> program = Programs.find("chromedriver");
        if (chromium.isEmpty() || program.isEmpty()) {
            abort(Programs.skipped("the report in a browser", "chromium and chromedriver"));
        }
        driver = new ProcessBuilder(program.get().toString(), "--port=0")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            address = "http://127.0.0.1:" + port(driver.inputReader()) + "/session";
            address += "/"
                    + post("", capabilities(chromium.get(), folder))
                            .get("sessionId")
                            .asText();
        } catch (IOException | RuntimeException | AssertionError failure) {
            driver.destroy();
            throw failure;
        }
    }

    private static String port(BufferedReader output) throws IOException {
        for (String line; (line = output.readLine()) != null; ) {
            Matcher started = Pattern.compile("successfully on port (\\d+)").matcher(line);
            if (started.find()) {
                return started.group(1);
            }
        }
        throw new IOException("chromedriver did not start");
    }

    private static Map<String, ?> capabilities(Path chromium, Path folder) {
        List<String> flags = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1280,1100",
                "--user-data-dir=" + folder.resolve("profile")));
        if (System.getProperty("user.name").equals("root")) {
            flags.add("--no-sandbox");
        }
        return Map.of(
                "capabilities",
                Map.of(
                        "alwaysMatch",
                        Map.of(
                                "goog:chromeOptions", Map.of("binary", chromium.toString(), "args", flags),
                                "goog:loggingPrefs", Map.of("browser", "ALL"))));
    }

    void open(Path page, String fragment) {
        post("/url", Map.of("url", page.toUri() + fragment));
    }

    /** The text of each element that a CSS selector finds. */
    List<String> texts(String selector) {
        return script("return [...document.querySelectorAll(arguments[0])].map((e) => e.textContent)", selector)
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    JsonNode script(String body, Object... arguments) {
        return post("/execute/sync", Map.of("script", body, "args", arguments));
    }

    /** Clicks in the middle of one of the elements that a selector finds, on whatever lies on top there. */
    void click(String selector, int index) {
        JsonNode element = script(
                "const e = document.querySelectorAll(arguments[0])[arguments[1]];"
                        + " e.scrollIntoView({block: 'nearest'}); return e",
                selector,
                index);
        act(
                "pointer",
                List.of(
                        Map.of("type", "pointerMove", "origin", element, "x", 0, "y", 0),
                        Map.of("type", "pointerDown", "button", 0),
                        Map.of("type", "pointerUp", "button", 0)));
    }

    /** Presses keys together. */
    void press(String... keys) {
        act(
                "key",
                Stream.of("keyDown", "keyUp")
                        .flatMap(type -> Stream.of(keys).map(key -> Map.of("type", type, "value", key)))
                        .toList());
    }

    private void act(String device, List<?> actions) {
        post("/actions", Map.of("actions", List.of(Map.of("type", device, "id", device, "actions", actions))));
    }

    /** What the console has shown since the last call: errors of scripts, and anything that the page tried to load. */
    List<String> complaints() {
        return post("/se/log", Map.of("type", "browser"))
                .valueStream()
                .map(entry -> entry.get("message").asText())
                .toList();
    }

    void close() throws InterruptedException {
        try {
            send(HttpRequest.newBuilder(URI.create(address)).DELETE());
        } finally {
            driver.destroy();
            driver.waitFor();
        }
    }

    private JsonNode post(String path, Map<String, ?> body) {
        return send(HttpRequest.newBuilder(URI.create(address + path))
                .POST(HttpRequest.BodyPublishers.ofString(JSON.valueToTree(body).toString())));
    }

    private JsonNode send(HttpRequest.Builder request) {
        try {
            HttpResponse<String> response = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
            assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
            return JSON.readTree(response.body()).get("value");
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
