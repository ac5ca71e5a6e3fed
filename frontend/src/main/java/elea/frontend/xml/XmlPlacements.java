package elea.frontend.xml;

import elea.frontend.drawing.Drawing;
import elea.frontend.drawing.Placement;
import elea.frontend.source.Source;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the coordinates in a UPPAAL file. They mean nothing to a check, so faulty ones count as missing. */
public final class XmlPlacements {
    private static final Map<String, Drawing.Role> ROLES = Map.of(
            "invariant", Drawing.Role.INVARIANT,
            "select", Drawing.Role.SELECT,
            "guard", Drawing.Role.GUARD,
            "synchronisation", Drawing.Role.EVENT,
            "assignment", Drawing.Role.UPDATE);

    private XmlPlacements() {}

    /** The placement of each location and transition, by the offset of its tag. */
    public static Map<Integer, Placement> read(Source file) {
        Map<Integer, Placement> placements = new HashMap<>();
        for (Element template : Elements.parse(file, new Markup(file)).all("template")) {
            for (Element element : template.children()) {
                placements.put(element.start(), placement(element));
            }
        }
        return placements;
    }

    private static Placement placement(Element element) {
        Map<Drawing.Role, Drawing.Point> captions = new EnumMap<>(Drawing.Role.class);
        List<Drawing.Point> bends = new ArrayList<>();
        for (Element child : element.children()) {
            Drawing.Point at = point(child);
            Drawing.Role role = child.name().equals("name") ? Drawing.Role.NAME : ROLES.get(child.attribute("kind"));
            if (at != null && role != null) {
                captions.putIfAbsent(role, at);
            } else if (at != null && child.name().equals("nail")) {
                bends.add(at);
            }
        }
        return new Placement(point(element), captions, bends);
    }

    private static Drawing.@Nullable Point point(Element element) {
        try {
            return new Drawing.Point(
                    (int) Double.parseDouble(element.attribute("x")), (int) Double.parseDouble(element.attribute("y")));
        } catch (NumberFormatException missing) {
            return null;
        }
    }
}
