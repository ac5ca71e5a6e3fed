package elea.ltl.print;

import elea.ltl.automaton.Automaton;
import elea.ltl.formula.TimeBound;
import elea.ltl.symbolic.Diagram;
import elea.ltl.symbolic.Export;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes an automaton that {@link Export} made as HOA, DOT or a never claim. */
public final class Printer {
    private final Automaton automaton;
    private final String name;
    private final boolean stateBased;
    private final StringBuilder text = new StringBuilder();

    /**
     * Prepares to write one automaton, once.
     *
     * @param stateBased whether to show marks on states; requires that all the edges of a state have the same
     */
    public Printer(Automaton automaton, String name, boolean stateBased) {
        this.automaton = automaton;
        this.name = name;
        this.stateBased = stateBased;
    }

    /** The Hanoi Omega-Automata format, version 1. Requires that there are no clocks. */
    public String hoa() {
        assert automaton.clocks() == 0;
        int sets = automaton.sets();
        line("HOA: v1");
        line("name: " + quote(name));
        line("States: " + automaton.states());
        automaton.initial().forEach(state -> line("Start: " + state));
        text.append("AP: ").append(automaton.propositions().size());
        automaton.propositions().forEach(proposition -> text.append(' ').append(quote(proposition)));
        line("");
        line("acc-name: " + (sets == 0 ? "all" : sets == 1 ? "Buchi" : "generalized-Buchi " + sets));
        String acceptance =
                IntStream.range(0, sets).mapToObj(set -> "Inf(" + set + ")").collect(Collectors.joining("&"));
        line("Acceptance: " + sets + " " + (sets == 0 ? "t" : acceptance));
        line("properties: trans-labels explicit-labels " + (stateBased ? "state-acc" : "trans-acc"));
        line("--BODY--");
        for (int state = 0; state < automaton.states(); state++) {
            line("State: " + state + (isAccepting(state) ? " {0}" : ""));
            for (Automaton.Transition edge : automaton.edges().get(state)) {
                String label = label(edge, "t", Integer::toString, "&", " | ");
                line("[" + label + "] " + edge.target() + marks(edge));
            }
        }
        line("--END--");
        return text.toString();
    }

    /** Graphviz. Clock {@code i} is called {@code xi}, and the caption says what each measures. */
    public String dot(List<TimeBound> clocks) {
        StringBuilder caption = new StringBuilder(name);
        for (int clock = 0; clock < clocks.size(); clock++) {
            caption.append("\nx")
                    .append(clock)
                    .append(": ")
                    .append(clocks.get(clock).text());
        }
        line("digraph automaton {");
        line("  label=" + quote(caption.toString()).replace("\n", "\\n") + ";");
        line("  rankdir=LR;");
        line("  node [shape=circle];");
        for (int state : automaton.initial()) {
            line("  start" + state + " [shape=none, label=\"\"];");
            line("  start" + state + " -> " + state + ";");
        }
        for (int state = 0; state < automaton.states(); state++) {
            line("  " + state + (isAccepting(state) ? " [shape=doublecircle];" : ";"));
            for (Automaton.Transition edge : automaton.edges().get(state)) {
                List<String> parts = new ArrayList<>();
                parts.add(label(edge, "true", this::operand, " & ", " | "));
                edge.guard()
                        .forEach(test ->
                                parts.add("x" + test.clock() + test.relation().symbol() + test.bound()));
                edge.resets().forEach(clock -> parts.add("x" + clock + ":=0"));
                String label = quote(String.join(", ", parts) + marks(edge));
                line("  " + state + " -> " + edge.target() + " [label=" + label + "];");
            }
        }
        line("}");
        return text.toString();
    }

    /** A never claim for Spin. Requires marks on states, no clocks, and that state 0 alone is initial. */
    public String neverClaim() {
        assert stateBased && automaton.clocks() == 0;
        assert automaton.states() == 0 || automaton.initial().equals(List.of(0));
        line("never { /* " + name.replace("*/", "* /") + " */");
        if (automaton.states() == 0) {
            line("state_0:");
            line("  false;");
        }
        for (int state = 0; state < automaton.states(); state++) {
            line(claimLabel(state) + ":");
            line("  if");
            for (Automaton.Transition edge : automaton.edges().get(state)) {
                String label = label(edge, "true", this::operand, " && ", " || ");
                line("  :: (" + label + ") -> goto " + claimLabel(edge.target()));
            }
            line("  fi;");
        }
        line("}");
        return text.toString();
    }

    private static String label(
            Automaton.Transition edge, String always, IntFunction<String> names, String and, String or) {
        return edge.label().isTrue() ? always : ((Diagram) edge.label()).print(names, and, or);
    }

    private String claimLabel(int state) {
        return (isAccepting(state) ? "accept_" : "state_") + state;
    }

    private boolean isAccepting(int state) {
        return stateBased && automaton.edges().get(state).stream().anyMatch(edge -> edge.marks() != 0);
    }

    private String marks(Automaton.Transition edge) {
        return stateBased || edge.marks() == 0
                ? ""
                : BitSet.valueOf(new long[] {edge.marks()}).stream()
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(" ", " {", "}"));
    }

    /** A proposition, in parentheses unless it is a plain name. */
    private String operand(int proposition) {
        String atom = automaton.propositions().get(proposition);
        boolean plain = atom.chars().allMatch(c -> Character.isLetterOrDigit(c) || "_.@".indexOf(c) >= 0);
        return plain ? atom : "(" + atom + ")";
    }

    private static String quote(String content) {
        return '"' + content.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private void line(String line) {
        text.append(line).append('\n');
    }
}
