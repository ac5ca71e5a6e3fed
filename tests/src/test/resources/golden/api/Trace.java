package elea.api;

import java.util.List;
import java.util.Map;

public record Trace(Trace.State initial, List<Trace.Step> steps, int loopStart, Trace.Ending ending, Rational lastDelay, boolean periodic, List<String> notes) {
    public enum Ending {
        FINITE, LOOP, ZENO_LOOP, IDLE, TIMELOCK;
    }
    public record Move(String process, String source, String target, String event, int edge) {}
    public record State(Map<String, String> locations, Map<String, Integer> variables, Map<String, Rational> clocks) {}
    public record Step(Rational delay, Rational time, List<Trace.Move> moves, List<String> assignedClocks, Trace.State state) {}
}
