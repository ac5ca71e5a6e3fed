package elea.cli.parse;

import java.util.ArrayList;
import java.util.List;

/** Splits a line into arguments as a POSIX shell does: by its quotes, backslashes and comments, with no expansion. */
public final class ShellWords {
    private ShellWords() {}

    public static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean inWord = false;
        char quote = 0;
        int at = 0;
        while (at < line.length()) {
            char c = line.charAt(at++);
            if (c == '\\'
                    && at < line.length()
                    && (quote == 0 || (quote == '"' && "\"\\$`".indexOf(line.charAt(at)) >= 0))) {
                word.append(line.charAt(at++));
                inWord = true;
            } else if (quote != 0) {
                if (c == quote) {
                    quote = 0;
                } else {
                    word.append(c);
                }
            } else if (c == '\'' || c == '"') {
                quote = c;
                inWord = true;
            } else if (c == '#' && !inWord) {
                break;
            } else if (!Character.isWhitespace(c)) {
                word.append(c);
                inWord = true;
            } else if (inWord) {
                words.add(word.toString());
                word.setLength(0);
                inWord = false;
            }
        }
        if (quote != 0) {
            throw new UsageException("the quote " + quote + " is never closed", "close it on the same line");
        }
        if (inWord) {
            words.add(word.toString());
        }
        return words;
    }
}
