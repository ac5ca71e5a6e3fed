package elea.engine.result;

import java.util.List;

/**
 * A plan in words: what runs for one property, and why.
 *
 * @param question what is searched for
 * @param needs what every part must preserve for the answer to be right
 */
public record Outline(String question, List<String> needs, List<Choice> parts, List<Refusal> declined) {
    /** A part that is used, in a role such as {@code search} or {@code reduction}. */
    public record Choice(String role, String name, List<String> preserves, String reason) {}

    /** A part that was considered or asked for, and is not used. */
    public record Refusal(String role, String name, String reason) {}
}
