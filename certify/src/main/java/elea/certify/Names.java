package elea.certify;

import elea.certify.evidence.Constraint;
import elea.certify.evidence.Witness;
import elea.frontend.network.Edge;
import elea.frontend.network.TimedProcess;
import elea.frontend.network.Variable;
import java.util.List;
import java.util.StringJoiner;

/** Puts states, steps and constraints into the model's words, for the message of a rejection. */
record Names(Semantics semantics) {
    String of(State state) {
        List<TimedProcess> processes = semantics.network.processes();
        StringJoiner text = new StringJoiner(", ", "(", ")");
        for (int p = 0; p < processes.size(); p++) {
            text.add(processes.get(p).name() + "."
                    + processes.get(p).locations().get(state.location(p)).name());
        }
        int at = processes.size();
        for (Variable.Cell cell : semantics.interpreter.stateCells()) {
            text.add(cell.name() + "=" + state.cells()[at++]);
        }
        if (semantics.automaton.states() > 1) {
            text.add("automaton in " + state.automaton());
        }
        return (state.idles() ? text.add("idling") : text).toString();
    }

    /** Requires moves that the network has. */
    String of(List<Witness.Move> moves) {
        assert moves.stream().allMatch(this::exists);
        StringJoiner text = new StringJoiner(", ", "the step [", "]").setEmptyValue("the step of idling");
        for (Witness.Move move : moves) {
            TimedProcess process = semantics.network.processes().get(move.process());
            Edge edge = process.edges().get(move.edge());
            text.add(process.name() + ": "
                    + process.locations().get(edge.source()).name() + " -> "
                    + process.locations().get(edge.target()).name());
        }
        return text.toString();
    }

    private boolean exists(Witness.Move move) {
        List<TimedProcess> processes = semantics.network.processes();
        return Math.min(move.process(), move.edge()) >= 0
                && move.process() < processes.size()
                && move.edge() < processes.get(move.process()).edges().size();
    }

    String of(Constraint constraint) {
        String equal = (constraint.bound() & 1) == 0 ? " " : "= ";
        String minus = constraint.y() == 0 ? "" : " - " + clock(constraint.y());
        return constraint.x() == 0
                ? "`" + clock(constraint.y()) + " >" + equal + -constraint.constant() + "`"
                : "`" + clock(constraint.x()) + minus + " <" + equal + constraint.constant() + "`";
    }

    String clock(int clock) {
        return clock >= 1 && clock <= semantics.networkClocks
                ? semantics.network.clocks().get(clock - 1).name()
                : "clock " + clock;
    }
}
