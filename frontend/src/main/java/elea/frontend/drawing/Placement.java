package elea.frontend.drawing;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where a file puts a location or an edge, and its captions. */
public record Placement(
        Drawing.@Nullable Point at, Map<Drawing.Role, Drawing.Point> captions, List<Drawing.Point> bends) {
    static final Placement NONE = new Placement(null, Map.of(), List.of());
}
