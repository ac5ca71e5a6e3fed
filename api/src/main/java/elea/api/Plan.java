package elea.api;

import elea.engine.result.Outline;
import java.util.List;

/**
 * What runs for one property, and why. {@link Progress#planned} receives it. Later versions may add roles, names and
 * things to preserve, and may reword the question and the reasons.
 *
 * @param question what is searched for, such as {@code an accepting run}
 * @param needs what the search must preserve for the answer to be right, such as {@code cycles}
 */
public record Plan(String question, List<String> needs, List<Part> parts, List<Declined> declined) {
    /** A part that is used, in a role such as {@code search} or {@code reduction}. */
    public record Part(String role, String name, List<String> preserves, String reason) {}

    /** A part that was considered or asked for, and is not used. */
    public record Declined(String role, String name, String reason) {}

    static Plan from(Outline inner) {
        return new Plan(
                inner.question(),
                inner.needs(),
                inner.parts().stream()
                        .map(part -> new Part(part.role(), part.name(), part.preserves(), part.reason()))
                        .toList(),
                inner.declined().stream()
                        .map(part -> new Declined(part.role(), part.name(), part.reason()))
                        .toList());
    }
}
