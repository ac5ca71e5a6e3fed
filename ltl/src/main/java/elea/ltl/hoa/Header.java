package elea.ltl.hoa;

import elea.frontend.parsing.Tokens;
import elea.frontend.source.InputException;
import elea.frontend.source.Source;
import elea.frontend.source.Span;
import elea.ltl.grammar.HoaParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** The checked header of a HOA automaton. */
final class Header {
    /** One conjunct {@code Inf(set)} or {@code Inf(!set)} of the acceptance condition. */
    record Recurrence(int set, boolean complemented) {}

    final List<Span> propositions = new ArrayList<>();
    final List<Recurrence> recurrences = new ArrayList<>();
    final List<HoaParser.HeaderContext> aliases = new ArrayList<>();
    final List<Integer> initial = new ArrayList<>();

    private int states = Integer.MAX_VALUE;
    private int sets;
    private boolean acceptsNothing;

    Header(HoaParser.AutomatonContext automaton) {
        String version = automaton.version.getText();
        if (!version.equals("v1") && !version.startsWith("v1.")) {
            throw new InputException(
                    Tokens.span(automaton.version), "HOA version `" + version + "` is not supported", "use `HOA: v1`");
        }
        Map<String, HoaParser.HeaderContext> single = new HashMap<>();
        List<HoaParser.TargetsContext> starts = new ArrayList<>();
        for (HoaParser.HeaderContext item : automaton.header()) {
            String name = item.getStart().getText();
            Span place = Tokens.span(item.getStart());
            if (item.START() != null) {
                starts.add(item.targets());
            } else if (item.ALIAS() != null) {
                aliases.add(item);
            } else if (item.HEADER_NAME() != null && Character.isUpperCase(name.charAt(0))) {
                throw new InputException(
                        place,
                        "the header item `" + name + "` is unknown, and its capital says that it changes the meaning",
                        "Elea reads `States:`, `Start:`, `AP:`, `Alias:` and `Acceptance:`");
            } else if (single.put(name, item) != null && item.HEADER_NAME() == null) {
                throw new InputException(place, "the header item `" + name + "` occurs twice", "remove one");
            }
        }
        HoaParser.HeaderContext count = single.get("States:");
        if (count != null) {
            states = number(count.INT(0));
        }
        for (HoaParser.TargetsContext start : starts) {
            initial.add(target(start));
        }
        HoaParser.HeaderContext names = single.get("AP:");
        if (names != null) {
            readPropositions(names);
        }
        HoaParser.HeaderContext acceptance = single.get("Acceptance:");
        if (acceptance == null) {
            throw new InputException(
                    Tokens.span(automaton.BODY()),
                    "the header lacks `Acceptance:`",
                    "for a Büchi automaton, add `Acceptance: 1 Inf(0)`");
        }
        sets = number(acceptance.INT(0));
        readAcceptance(acceptance.disjunction(), single.get("acc-name:"));
    }

    /** Whether the acceptance condition has the conjunct {@code f}. */
    boolean acceptsNothing() {
        return acceptsNothing;
    }

    int target(HoaParser.TargetsContext targets) {
        if (targets.getChildCount() > 1) {
            throw new InputException(
                    Tokens.span(targets),
                    "alternating automata are not supported, and this conjunction of states is universal branching",
                    "remove the alternation first, as `autfilt --tgba` does");
        }
        return state(targets.INT(0));
    }

    int state(TerminalNode number) {
        return below(number, states, "state", "States:");
    }

    int set(TerminalNode number) {
        return below(number, sets, "acceptance set", "Acceptance:");
    }

    int proposition(TerminalNode number) {
        return below(number, propositions.size(), "proposition", "AP:");
    }

    private static int below(TerminalNode number, int count, String what, String item) {
        int value = number(number);
        if (value >= count) {
            throw new InputException(
                    Tokens.span(number),
                    "there is no " + what + " " + value,
                    "`" + item + "` declares " + count + ", and they are numbered from 0");
        }
        return value;
    }

    private static int number(TerminalNode digits) {
        return Tokens.number(digits.getSymbol(), false);
    }

    private void readPropositions(HoaParser.HeaderContext item) {
        for (TerminalNode string : item.STRING()) {
            propositions.add(content(Tokens.span(string)));
        }
        if (number(item.INT(0)) != propositions.size()) {
            throw new InputException(
                    Tokens.span(item.INT(0)),
                    "`AP:` announces " + number(item.INT(0)) + " propositions, but names " + propositions.size(),
                    "make the number match the list");
        }
    }

    /** What stands between the quotes. If it has escapes, it becomes a text of its own. */
    private static Span content(Span string) {
        Span inside = new Span(string.source(), string.start() + 1, string.end() - 1);
        return inside.text().indexOf('\\') < 0
                ? inside
                : new Source(string.toString(), inside.text().replaceAll("(?s)\\\\(.)", "$1")).all();
    }

    private void readAcceptance(HoaParser.DisjunctionContext condition, HoaParser.@Nullable HeaderContext name) {
        if (condition.getChildCount() > 1) {
            throw unsupported(Tokens.span(condition), "a disjunction", name);
        }
        for (HoaParser.LiteralContext literal : condition.conjunction(0).literal()) {
            String first = literal.getStart().getText();
            if (literal.disjunction() != null) {
                readAcceptance(literal.disjunction(), name);
            } else if (first.equals("Inf")) {
                recurrences.add(new Recurrence(set(literal.INT()), literal.NOT() != null));
            } else if (first.equals("Fin")) {
                throw unsupported(Tokens.span(literal), "`Fin`", name);
            } else if (literal.FALSE() != null) {
                acceptsNothing = true;
            } else if (literal.TRUE() == null) {
                throw new InputException(
                        Tokens.span(literal),
                        Tokens.span(literal).quoted() + " is no acceptance condition",
                        "write `t`, `Inf(0)`, or a conjunction such as `Inf(0)&Inf(1)`");
            }
        }
    }

    private static InputException unsupported(Span place, String feature, HoaParser.@Nullable HeaderContext name) {
        String kind =
                name == null || name.getChildCount() < 2 ? "" : name.getChild(1).getText() + " ";
        return new InputException(
                place,
                kind + "acceptance with " + feature + " is not supported, only Büchi and generalized Büchi acceptance",
                "convert the automaton first, as `autfilt --tgba` does");
    }
}
