package elea.report;

import com.fasterxml.jackson.core.JsonGenerator;
import elea.engine.limits.Allowance;
import elea.engine.limits.LimitReached;
import elea.frontend.drawing.Drawing;
import elea.frontend.network.Edge;
import elea.frontend.network.Location;
import elea.frontend.network.Network;
import elea.frontend.network.TimedProcess;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the processes of a report. Those of one template share its drawing. */
final class DrawingJson {
    /** A larger process is not laid out, and the page draws only what surrounds its current location. */
    private static final int MOST_PARTS = 200;

    private static final int MOST_PARTS_IN_ALL = 20_000;

    private final JsonGenerator json;
    private final Allowance allowance;
    private int laidOut;

    DrawingJson(JsonGenerator json, Allowance allowance) {
        this.allowance = allowance;
        this.json = json;
    }

    void write(Network network, List<Drawing> drawings) throws IOException {
        Map<List<Integer>, Integer> numbers = new HashMap<>();
        int[] drawingOf = new int[drawings.size()];
        json.writeArrayFieldStart("drawings");
        for (int p = 0; p < drawingOf.length; p++) {
            TimedProcess process = network.processes().get(p);
            List<Integer> shape =
                    new ArrayList<>(List.of(process.locations().get(0).span().start()));
            for (Drawing.Arrow arrow : drawings.get(p).arrows()) {
                shape.addAll(List.of(arrow.span().start(), arrow.target()));
            }
            int fresh = numbers.size();
            drawingOf[p] = numbers.computeIfAbsent(shape, unknown -> fresh);
            if (drawingOf[p] == fresh) {
                write(process, placed(process, drawings.get(p)));
            }
        }
        json.writeEndArray();
        json.writeArrayFieldStart("processes");
        for (int p = 0; p < drawingOf.length; p++) {
            TimedProcess process = network.processes().get(p);
            json.writeStartObject();
            json.writeStringField("name", process.name());
            json.writeNumberField("drawing", drawingOf[p]);
            int[] arrowOf = new int[process.edges().size()];
            List<Drawing.Arrow> arrows = drawings.get(p).arrows();
            for (int a = 0; a < arrows.size(); a++) {
                for (int edge : arrows.get(a).edges()) {
                    arrowOf[edge] = a;
                }
            }
            writeNumbers("arrows", arrowOf);
            writeNumbers(
                    "events", process.edges().stream().mapToInt(Edge::event).toArray());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** The file's own picture, if it gives every location a place of its own. */
    private Drawing placed(TimedProcess process, Drawing drawing) {
        List<Drawing.Node> nodes = drawing.nodes();
        if (nodes.stream()
                        .map(Drawing.Node::at)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                == nodes.size()) {
            return drawing;
        }
        int parts = nodes.size() + drawing.arrows().size();
        if (parts > MOST_PARTS || laidOut > MOST_PARTS_IN_ALL) {
            return unplaced(drawing);
        }
        laidOut += parts;
        int initial = IntStream.range(0, nodes.size())
                .filter(location -> process.locations().get(location).initial())
                .findFirst()
                .orElseThrow();
        try {
            allowance.check();
            return allowance.call(() -> AutomaticLayout.of(drawing, initial));
        } catch (LimitReached limit) {
            return unplaced(drawing);
        }
    }

    private static Drawing unplaced(Drawing drawing) {
        return new Drawing(
                drawing.nodes().stream()
                        .map(node -> new Drawing.Node(null, null, node.captions()))
                        .toList(),
                drawing.arrows());
    }

    private void write(TimedProcess process, Drawing drawing) throws IOException {
        json.writeStartObject();
        json.writeArrayFieldStart("nodes");
        for (int l = 0; l < drawing.nodes().size(); l++) {
            Location location = process.locations().get(l);
            json.writeStartObject();
            json.writeStringField("name", location.name());
            json.writeBooleanField("initial", location.initial());
            json.writeStringField("urgency", ReportJson.word(location.urgency()));
            write(drawing.nodes().get(l).at());
            Drawing.Point size = drawing.nodes().get(l).size();
            if (size != null) {
                json.writeNumberField("width", size.x());
                json.writeNumberField("height", size.y());
            }
            write(drawing.nodes().get(l).captions());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("arrows");
        for (Drawing.Arrow arrow : drawing.arrows()) {
            json.writeStartObject();
            json.writeNumberField("source", arrow.source());
            json.writeNumberField("target", arrow.target());
            write(arrow.captions());
            json.writeArrayFieldStart("bends");
            for (Drawing.Point bend : arrow.bends()) {
                json.writeStartObject();
                write(bend);
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void write(List<Drawing.Caption> captions) throws IOException {
        json.writeArrayFieldStart("captions");
        for (Drawing.Caption caption : captions) {
            json.writeStartObject();
            json.writeStringField("role", ReportJson.word(caption.role()));
            json.writeStringField("text", caption.text());
            write(caption.at());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void write(Drawing.@Nullable Point point) throws IOException {
        if (point != null) {
            json.writeNumberField("x", point.x());
            json.writeNumberField("y", point.y());
        }
    }

    private void writeNumbers(String field, int[] numbers) throws IOException {
        json.writeFieldName(field);
        json.writeArray(numbers, 0, numbers.length);
    }
}
