package elea.certify.evidence;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import elea.frontend.parsing.DeepStack;
import elea.frontend.source.InputException;
import elea.frontend.source.Limit;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Reads an evidence file, one case at a time. It refuses a bad file with an {@link InputException}. */
public final class EvidenceReader implements Closeable {
    private static final String AGAIN = "make it again with `elea check --evidence`";

    /** Ranks nest once for each clock at most. */
    private static final int MAX_NESTING = 2_500;

    private interface Part<T> {
        T read() throws IOException;
    }

    private final Path file;
    private final JsonParser json;
    private final Origin origin;

    /** The first word of the line in hand. */
    private String keyword = "";

    public EvidenceReader(Path file) {
        this.file = file;
        json = guarded(() -> open(file));
        try {
            origin = guarded(this::header);
        } catch (InputException refusal) {
            close();
            throw refusal;
        }
    }

    private static JsonParser open(Path file) throws IOException {
        PushbackInputStream in = new PushbackInputStream(Files.newInputStream(file), 2);
        try {
            byte[] head = in.readNBytes(2);
            in.unread(head);
            InputStream text =
                    Arrays.equals(head, new byte[] {0x1f, (byte) 0x8b}) ? new GZIPInputStream(in, 1 << 16) : in;
            StreamReadConstraints limits = StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_NESTING)
                    .maxStringLength(Limit.FILE_SIZE.maximum())
                    .build();
            return JsonFactory.builder().streamReadConstraints(limits).build().createParser(text);
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    public Origin origin() {
        return origin;
    }

    /** The next case, or null at the end. A case is returned only once the line after it has been met. */
    public @Nullable Case next() {
        return keyword.equals("end") ? null : guarded(this::readCase);
    }

    private Origin header() throws IOException {
        if (!startsAsEvidence()) {
            throw refusal("is no evidence file", "name the model first, and then a file from `elea check --evidence`");
        }
        long version = number();
        if (version > EvidenceWriter.VERSION) {
            throw refusal(
                    "has format version " + version + ", and this Elea reads only version " + EvidenceWriter.VERSION,
                    "check it with a newer Elea");
        }
        expect(version == EvidenceWriter.VERSION, "a format version");
        nextLine();
        String digest = line("model", this::text);
        Map<String, Integer> constants = new TreeMap<>();
        lines("set", () -> Map.entry(text(), integer())).forEach(set -> constants.put(set.getKey(), set.getValue()));
        expect(keyword.equals("property"), "a `property` line");
        return new Origin(digest, constants);
    }

    private boolean startsAsEvidence() throws IOException {
        try {
            advance();
            return take(JsonToken.START_ARRAY) && text().equals(EvidenceWriter.MAGIC);
        } catch (JsonEOFException cutOff) {
            throw cutOff;
        } catch (JsonProcessingException otherText) {
            return false;
        }
    }

    private Case readCase() throws IOException {
        expect(keyword.equals("property"), "a `property` line");
        Claim.Kind kind = word(Claim.Kind.values());
        String text = text();
        String title = text();
        String name = take(JsonToken.VALUE_NULL) ? null : text();
        nextLine();
        Claim claim = line(
                "options",
                () -> new Claim(
                        kind,
                        text,
                        title,
                        name,
                        list(this::text),
                        word(Claim.Zeno.values()),
                        word(Claim.Idle.values())));
        Case.Outcome outcome = line("verdict", () -> word(Case.Outcome.values()));
        Witness trace = keyword.equals("trace") ? trace() : null;
        List<Certificate> certificates = new ArrayList<>();
        while (keyword.equals("certificate")) {
            certificates.add(certificate());
        }
        if (keyword.equals("end")) {
            expect(json.hasToken(JsonToken.END_ARRAY) && json.nextToken() == null, "nothing after the `end` line");
        } else {
            expect(keyword.equals("property"), "a `property` line or the `end` line");
        }
        return new Case(claim, outcome, trace, certificates);
    }

    private Witness trace() throws IOException {
        Witness.Ending ending = word(Witness.Ending.values());
        long denominator = number();
        int loopStart = integer();
        long lastDelay = number();
        boolean periodic = truth();
        List<String> notes = list(this::text);
        nextLine();
        expect(keyword.equals("start"), "a `start` line");
        List<Integer> locations = list(this::integer);
        int instance = integer();
        long automaton = number();
        int state = integer();
        nextLine();
        Part<Witness.Move> move = () -> array(() -> new Witness.Move(integer(), integer()));
        List<Witness.Step> steps = lines(
                "step", () -> new Witness.Step(number(), list(move), integer(), list(this::integer), constraints()));
        return new Witness(
                ending,
                instance,
                automaton,
                denominator,
                locations,
                state,
                steps,
                loopStart,
                lastDelay,
                periodic,
                notes);
    }

    private Certificate certificate() throws IOException {
        long automaton = number();
        long tick = number();
        nextLine();
        List<long[]> zones = lines("zone", this::zone);
        List<Certificate.DiscreteState> states = new ArrayList<>();
        while (keyword.equals("state")) {
            int[] state = line("state", this::integers);
            List<Certificate.Group> groups = new ArrayList<>();
            while (keyword.equals("bounds")) {
                groups.add(new Certificate.Group(
                        line("bounds", this::bounds), lines("node", this::node), lines("refined", this::node)));
            }
            states.add(new Certificate.DiscreteState(state, List.copyOf(groups)));
        }
        return new Certificate(automaton, tick, zones, states);
    }

    private Certificate.Bounds bounds() throws IOException {
        return new Certificate.Bounds(truth(), integers(), integers(), integers(), constraints());
    }

    private long[] zone() throws IOException {
        return list(() -> take(JsonToken.VALUE_NULL) ? Constraint.NO_BOUND : number()).stream()
                .mapToLong(Long::longValue)
                .toArray();
    }

    private Certificate.Node node() throws IOException {
        return new Certificate.Node(integer(), take(JsonToken.VALUE_NULL) ? null : rank());
    }

    private Rank rank() throws IOException {
        return array(() -> new Rank(number(), word(Rank.Reason.values()), list(this::integer), list(this::rank)));
    }

    private List<Constraint> constraints() throws IOException {
        return list(() -> array(() -> new Constraint(integer(), integer(), number())));
    }

    private <T> List<T> lines(String wanted, Part<T> rest) throws IOException {
        List<T> all = new ArrayList<>();
        while (keyword.equals(wanted)) {
            all.add(line(wanted, rest));
        }
        return List.copyOf(all);
    }

    private <T> T line(String wanted, Part<T> rest) throws IOException {
        if (!keyword.equals(wanted)) {
            expect(false, "a `" + wanted + "` line");
        }
        T value = rest.read();
        nextLine();
        return value;
    }

    private void nextLine() throws IOException {
        DeepStack.checkpoint();
        expect(take(JsonToken.END_ARRAY) && take(JsonToken.START_ARRAY), "the end of a line and the start of the next");
        keyword = text();
    }

    private <T> T array(Part<T> content) throws IOException {
        expect(take(JsonToken.START_ARRAY), "`[`");
        T value = content.read();
        expect(take(JsonToken.END_ARRAY), "`]`");
        return value;
    }

    private <T> List<T> list(Part<T> item) throws IOException {
        return array(() -> {
            List<T> items = new ArrayList<>();
            while (!json.hasToken(JsonToken.END_ARRAY)) {
                items.add(item.read());
            }
            return List.copyOf(items);
        });
    }

    private int[] integers() throws IOException {
        return list(this::integer).stream().mapToInt(Integer::intValue).toArray();
    }

    private <E extends Enum<E>> E word(E[] values) throws IOException {
        String word = text();
        for (E value : values) {
            if (EvidenceWriter.word(value).equals(word)) {
                return value;
            }
        }
        throw new JsonParseException(json, "unknown word");
    }

    private String text() throws IOException {
        expect(json.hasToken(JsonToken.VALUE_STRING), "a string");
        String text = json.getText();
        advance();
        return text;
    }

    private int integer() throws IOException {
        long number = number();
        expect(number == (int) number, "a number of 32 bits");
        return (int) number;
    }

    private long number() throws IOException {
        expect(json.hasToken(JsonToken.VALUE_NUMBER_INT), "a whole number");
        long number = json.getLongValue();
        advance();
        return number;
    }

    private boolean truth() throws IOException {
        boolean truth = take(JsonToken.VALUE_TRUE);
        expect(truth || take(JsonToken.VALUE_FALSE), "true or false");
        return truth;
    }

    private boolean take(JsonToken token) throws IOException {
        boolean found = json.hasToken(token);
        if (found) {
            advance();
        }
        return found;
    }

    private void advance() throws IOException {
        if (json.nextToken() == null) {
            throw new EOFException();
        }
    }

    private void expect(boolean found, String wanted) throws JsonParseException {
        if (!found) {
            throw new JsonParseException(json, "expected " + wanted);
        }
    }

    private <T> T guarded(Part<T> part) {
        try {
            return part.read();
        } catch (EOFException | JsonEOFException e) {
            throw cutOff();
        } catch (JsonProcessingException e) {
            String place =
                    e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
            throw isExhausted() ? cutOff() : refusal("is damaged" + place + ": " + e.getOriginalMessage(), AGAIN);
        } catch (ZipException e) {
            throw refusal("is damaged: its compressed data are corrupt", AGAIN);
        } catch (NoSuchFileException e) {
            throw refusal("does not exist", "`elea check --evidence FILE` makes such a file");
        } catch (AccessDeniedException e) {
            throw refusal("cannot be read: permission denied", null);
        } catch (IOException e) {
            throw refusal("cannot be read: " + e.getMessage(), null);
        }
    }

    /** The parser takes a text that stops in the middle of a word, or after a comma, for bad syntax. */
    private boolean isExhausted() {
        try {
            return !keyword.equals("end")
                    && json.releaseBuffered(OutputStream.nullOutputStream()) <= 0
                    && !(json.getInputSource() instanceof InputStream in && in.read() >= 0);
        } catch (IOException e) {
            return e instanceof EOFException;
        }
    }

    private InputException cutOff() {
        return refusal("is cut off: it lacks the `end` line of complete evidence", "copy it again, or " + AGAIN);
    }

    private InputException refusal(String cause, @Nullable String help) {
        return new InputException(null, "`" + file + "` " + cause, help);
    }

    @Override
    public void close() {
        try {
            json.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
