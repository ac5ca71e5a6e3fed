package elea.frontend.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The one place that reads and decodes files. */
public final class Sources {
    private static final int HEAD = 200;

    private Sources() {}

    /** Reads a file as {@link #decode} does, under the name of its path. */
    public static Source read(Path path) {
        if (Files.isDirectory(path)) {
            throw unreadable(path.toString(), "it is a folder", "name a file inside it");
        }
        int most = Limit.FILE_SIZE.maximum();
        try (InputStream in = Files.newInputStream(path)) {
            // A pipe has no size to ask for, so the bytes are counted too.
            byte[] bytes = Files.size(path) > most ? null : in.readNBytes(most + 1);
            if (bytes == null || bytes.length > most) {
                throw unreadable(path.toString(), "it is beyond " + Limit.FILE_SIZE, null);
            }
            return decode(path.toString(), bytes);
        } catch (NoSuchFileException e) {
            throw unreadable(path.toString(), "no such file", nearFile(path));
        } catch (AccessDeniedException e) {
            throw unreadable(path.toString(), "permission denied", null);
        } catch (IOException e) {
            throw unreadable(path.toString(), String.valueOf(e.getMessage()), null);
        }
    }

    /**
     * Decodes UTF-8, UTF-16, UTF-32 or the encoding that an XML declaration names, and other bytes as Windows-1252. The
     * text has no byte order mark, and its lines end in a line feed.
     */
    public static Source decode(String name, byte[] bytes) {
        String text = characters(name, bytes);
        if (text.indexOf('\0') >= 0) {
            throw unreadable(name, "it is not a text file", "unpack it if it is compressed, or save it as plain text");
        }
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        // DOS editors mark the end of a file with Ctrl-Z.
        text = text.substring(start, text.length() - (text.endsWith("\u001A") ? 1 : 0));
        return new Source(
                name, text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n'));
    }

    private static String characters(String name, byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1);
        Charset charset = wideCharset(head);
        if (charset == null && head.startsWith("<?xml")) {
            charset = declaredCharset(name, head);
        }
        if (charset != null) {
            return new String(bytes, charset);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            // Names are ASCII in every format, so a wrong guess at the code page changes comments only.
            int mark = head.startsWith("\u00EF\u00BB\u00BF") ? 3 : 0;
            return new String(bytes, mark, bytes.length - mark, Charset.forName("windows-1252"));
        }
    }

    /** Tells UTF-16 and UTF-32 by a byte order mark, or by the zero bytes of a first character that is ASCII. */
    private static @Nullable Charset wideCharset(String head) {
        if (head.startsWith("\0\0", 2) && head.charAt(0) != 0 && (head.charAt(1) == 0 || head.charAt(1) == 0xFE)) {
            return Charset.forName("UTF-32LE");
        }
        if (head.startsWith("\0\0")) {
            return Charset.forName("UTF-32BE");
        }
        if (head.startsWith("\u00FF\u00FE") || head.startsWith("\0", 1)) {
            return StandardCharsets.UTF_16LE;
        }
        return head.startsWith("\u00FE\u00FF") || head.startsWith("\0") ? StandardCharsets.UTF_16BE : null;
    }

    /** Null for the Unicode encodings, since editors convert between them and leave the declaration as it was. */
    private static @Nullable Charset declaredCharset(String name, String head) {
        Matcher declared =
                Pattern.compile("^[^>]*encoding\\s*=\\s*[\"']([^\"']*)").matcher(head);
        if (!declared.find() || declared.group(1).regionMatches(true, 0, "utf", 0, 3)) {
            return null;
        }
        try {
            return Charset.forName(declared.group(1));
        } catch (IllegalArgumentException e) {
            throw unreadable(name, "it declares the unknown encoding `" + declared.group(1) + "`", "save it as UTF-8");
        }
    }

    private static @Nullable String nearFile(Path path) {
        Path folder = path.toAbsolutePath().getParent();
        String[] siblings = folder == null ? null : folder.toFile().list();
        return siblings == null
                ? null
                : Suggestions.didYouMean(String.valueOf(path.getFileName()), Arrays.asList(siblings));
    }

    private static InputException unreadable(String name, String cause, @Nullable String help) {
        return new InputException(null, "cannot read `" + name + "`: " + cause, help);
    }
}
