package elea.cli.help;

import java.util.List;
import java.util.Locale;

/** The help of all commands, in roff. */
public final class ManPage {
    private static final String END = """
            .SH ENVIRONMENT
            .TP
            .B ELEA_JAVA_HOME
            The JDK to run on, in place of the newest one found.
            .TP
            .B ELEA_JAVA_OPTS
            More options for the JVM, such as \\-Xmx8g.
            .TP
            .B NO_COLOR
            If set and not empty, there is no colour.
            .SH SEE ALSO
            The manual in the folder
            .I docs
            beside the launcher, and the models in
            .IR examples .
            """;

    private final StringBuilder page = new StringBuilder();

    private ManPage() {}

    /** The page, given what {@code elea --version} and {@code elea --help} print. */
    public static String of(String version, String overview, List<HelpPage> commands) {
        ManPage man = new ManPage();
        man.page
                .append(".TH ELEA 1 \"\" \"" + version.strip() + "\"\n.nh\n.ad l\n")
                .append(".SH NAME\nelea \\- an LTL model checker for networks of timed automata\n.SH SYNOPSIS\n");
        commands.forEach(
                help -> man.page.append(".B elea " + help.name() + "\n" + escaped(help.synopsis()) + "\n.br\n"));
        man.page.append(".SH DESCRIPTION\n");
        man.addText(overview.substring(overview.indexOf('\n')).strip());
        commands.forEach(man::addCommand);
        return man.page + END;
    }

    private void addCommand(HelpPage help) {
        page.append(".SH ELEA " + help.name().toUpperCase(Locale.ROOT) + "\n");
        addText(help.before());
        for (HelpPage.Argument argument : help.arguments()) {
            String names =
                    argument.names().isEmpty() ? "" : "\\fB" + escaped(String.join(", ", argument.names())) + "\\fR ";
            String label = argument.label().isEmpty() ? "" : "\\fI" + escaped(argument.label()) + "\\fR";
            page.append(".TP\n" + (names + label).strip() + "\n" + escaped(argument.help()) + "\n");
        }
        page.append(".PP\n");
        addText(help.after());
    }

    /** Lines that are indented keep their form, and the others are filled. */
    private void addText(String text) {
        boolean verbatim = false;
        for (String line : text.lines().toList()) {
            if (line.startsWith("  ") != verbatim) {
                verbatim = !verbatim;
                page.append(verbatim ? ".nf\n" : ".fi\n");
            }
            page.append(line.isEmpty() ? ".PP" : escaped(line)).append('\n');
        }
        page.append(verbatim ? ".fi\n" : "");
    }

    /** Hyphens and quotes must stay as they are typed, so that an example can be copied. */
    private static String escaped(String text) {
        StringBuilder roff = new StringBuilder(text.startsWith(".") ? "\\&" : "");
        text.codePoints()
                .forEach(c -> roff.append(
                        switch (c) {
                            case '\\' -> "\\e";
                            case '-' -> "\\-";
                            case '\'' -> "\\(aq";
                            case '`' -> "\\(ga";
                            default -> c < 128 ? Character.toString(c) : String.format(Locale.ROOT, "\\[u%04X]", c);
                        }));
        return roff.toString();
    }
}
