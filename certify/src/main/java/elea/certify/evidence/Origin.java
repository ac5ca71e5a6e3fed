package elea.certify.evidence;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;

/**
 * The model that evidence is about.
 *
 * @param digest the SHA-256 of its decoded text with Unix line ends, in hexadecimal
 * @param constants the values that replaced its own
 */
public record Origin(String digest, Map<String, Integer> constants) {
    public static Origin of(String text, Map<String, Integer> constants) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256")
                    .digest(text.replace("\r\n", "\n").getBytes(StandardCharsets.UTF_8));
            return new Origin(HexFormat.of().formatHex(digest), new TreeMap<>(constants));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
