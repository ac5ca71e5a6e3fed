package elea.engine.lint;

import elea.engine.result.Flaw;
import elea.engine.result.Trace;
import elea.frontend.source.Diagnostic;
import elea.frontend.source.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives flaws their places in the source, and passes them on. */
final class Flaws {
    /** Finding a line takes time linear in the file, and nobody reads more. */
    private static final int MOST_OF_A_KIND = 1_000;

    private static final int MOST_NAMES = 4;

    private final Consumer<Flaw> receiver;

    Flaws(Consumer<Flaw> receiver) {
        this.receiver = receiver;
    }

    void report(String code, Span span, String message, String help, @Nullable Trace trace) {
        String excerpt = new Diagnostic(span, "", null).render().lines().skip(1).collect(Collectors.joining("\n"));
        receiver.accept(new Flaw(
                code,
                message,
                help,
                span.source().name(),
                span.line(),
                span.column(),
                excerpt,
                Optional.ofNullable(trace)));
    }

    /** One kind of flaw, of which the processes of a template share each place. */
    final class Kind {
        private record Site(Span span, String predicate, Set<String> subjects) {}

        private final String code;
        private final String help;
        private final Map<Integer, Site> sites = new TreeMap<>();

        Kind(String code, String help) {
            this.code = code;
            this.help = help;
        }

        /** @param predicate a message, with {@code %s} where the names go */
        void add(Span span, String name, String predicate) {
            sites.computeIfAbsent(span.start(), start -> new Site(span, predicate, new LinkedHashSet<>()))
                    .subjects()
                    .add("`" + name + "`");
        }

        /** Reports those added, in the order of the file. */
        void report() {
            int count = 0;
            for (Site site : sites.values()) {
                String message = site.predicate().replaceFirst("%s", Matcher.quoteReplacement(list(site.subjects())));
                boolean last = ++count == MOST_OF_A_KIND && count < sites.size();
                String more = last ? "; " + (sites.size() - count) + " more of this kind are left out" : "";
                Flaws.this.report(code, site.span(), message + more, help, null);
                if (last) {
                    return;
                }
            }
        }
    }

    /** As {@code a, b and c}, cut short if there are many. */
    static String list(Collection<String> names) {
        List<String> shown = new ArrayList<>(names);
        if (shown.size() > MOST_NAMES + 1) {
            shown.subList(MOST_NAMES, shown.size()).clear();
            shown.add((names.size() - MOST_NAMES) + " more");
        }
        String last = shown.remove(shown.size() - 1);
        return shown.isEmpty() ? last : String.join(", ", shown) + " and " + last;
    }
}
