package elea.frontend;

import elea.frontend.source.Source;
import java.util.Locale;

/** The formats of model files. */
enum Format {
    TCHECKER,
    XTA,
    XML;

    /** Goes by the content, since files get renamed, and by the extension only where the content is of no format. */
    static Format of(Source source) {
        String text = source.text();
        int start = source.all().strip().start();
        if (text.startsWith("<", start)) {
            return XML;
        }
        // TChecker's files begin with a comment or with `system:`, and neither can begin an XTA file.
        int end = start;
        while (end < text.length()
                && (Character.isLetter(text.charAt(end)) || text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        if (hasExtension(source, ".xta")) {
            return text.startsWith("system", start) && text.startsWith(":", end) ? TCHECKER : XTA;
        }
        return text.startsWith("#", start)
                        || (text.startsWith(":", end) && !text.startsWith(":=", end))
                        || hasExtension(source, ".tck")
                ? TCHECKER
                : XTA;
    }

    static boolean hasExtension(Source source, String extension) {
        return source.name().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
