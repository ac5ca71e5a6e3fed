package elea.cli.terminal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A stream of UTF-8 to the user. Text may come from a model, so its control codes are shown and not sent. Writing never
 * fails: once the stream is broken, the rest is dropped, and {@link #failure} tells why.
 */
public final class Output extends OutputStream {
    public enum Style {
        GOOD("1;32"),
        BAD("1;31"),
        DOUBTFUL("1;33"),
        STRONG("1"),
        FAINT("2");

        private final String code;

        Style(String code) {
            this.code = code;
        }
    }

    private final OutputStream target;
    private final boolean coloured;
    private final TraceTimer timer = new TraceTimer();
    private @Nullable IOException broken;

    public Output(OutputStream target, boolean coloured) {
        this.target = new BufferedOutputStream(target, 1 << 16);
        this.coloured = coloured;
    }

    public TraceTimer timer() {
        return timer;
    }

    public Output print(String text) {
        return control(harmless(text));
    }

    public Output print(Style style, String text) {
        return coloured ? control("\u001B[" + style.code + "m").print(text).control("\u001B[0m") : print(text);
    }

    public Output line(String text) {
        return print(text).control("\n");
    }

    /** Sends our own control codes as they are. */
    Output control(String codes) {
        byte[] bytes = codes.getBytes(StandardCharsets.UTF_8);
        write(bytes, 0, bytes.length);
        return this;
    }

    /** Whether a terminal would act on the character, or let it reorder the text around it. */
    static boolean isControl(int c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }

    private static String harmless(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (isControl(characters[i]) && characters[i] != '\n' && characters[i] != '\t') {
                characters[i] = '\uFFFD';
            }
        }
        return new String(characters);
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            if (broken == null) {
                long before = System.nanoTime();
                target.write(bytes, offset, length);
                timer.discount(System.nanoTime() - before);
            }
        } catch (IOException e) {
            broken = e;
        }
    }

    @Override
    public void flush() {
        try {
            if (broken == null) {
                target.flush();
            }
        } catch (IOException e) {
            broken = e;
        }
    }

    /** Whether nothing more can be written. */
    public boolean isBroken() {
        return broken != null;
    }

    /** Why output was lost, as on a full disk. A reader that closed its pipe has all that it wants: that is no failure. */
    public Optional<String> failure() {
        return Optional.ofNullable(broken)
                .map(e -> String.valueOf(e.getMessage()))
                .filter(cause -> !cause.contains("pipe"));
    }
}
