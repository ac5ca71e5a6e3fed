package elea.certify.evidence;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes evidence as it comes, one JSON array on each line. */
public final class EvidenceWriter implements Closeable {
    /** The first word of every file. */
    public static final String MAGIC = "elea-evidence";

    static final int VERSION = 1;

    private final JsonGenerator json;

    public EvidenceWriter(OutputStream out, Origin origin) throws IOException {
        json = new JsonFactory().setRootValueSeparator(null).createGenerator(out);
        line(MAGIC, VERSION);
        line("model", origin.digest());
        for (Map.Entry<String, Integer> constant : origin.constants().entrySet()) {
            line("set", constant.getKey(), constant.getValue());
        }
    }

    public void write(Case evidence) throws IOException {
        write(evidence, () -> {});
    }

    /** Calls {@code watch} often while a trace or a certificate is written, so that it can end the work by throwing. */
    public void write(Case evidence, Runnable watch) throws IOException {
        Claim claim = evidence.claim();
        line("property", claim.kind(), claim.text(), claim.title(), claim.name());
        line("options", claim.assumptions(), claim.zeno(), claim.idle());
        line("verdict", evidence.outcome());
        if (evidence.trace() != null) {
            write(evidence.trace(), watch);
        }
        for (Certificate certificate : evidence.certificates()) {
            write(certificate, watch);
        }
    }

    private void write(Witness trace, Runnable watch) throws IOException {
        line(
                "trace",
                trace.ending(),
                trace.denominator(),
                trace.loopStart(),
                trace.lastDelay(),
                trace.periodic(),
                trace.notes());
        line("start", trace.locations(), trace.instance(), trace.automaton(), trace.state());
        for (Witness.Step step : trace.steps()) {
            watch.run();
            line("step", step.delay(), step.moves(), step.state(), step.resets(), step.guard());
        }
    }

    private void write(Certificate certificate, Runnable watch) throws IOException {
        line("certificate", certificate.automaton(), certificate.tick());
        for (long[] zone : certificate.zones()) {
            watch.run();
            line("zone", (Object) zone);
        }
        for (Certificate.DiscreteState listed : certificate.states()) {
            watch.run();
            line("state", (Object) listed.state());
            for (Certificate.Group group : listed.groups()) {
                Certificate.Bounds bounds = group.bounds();
                line("bounds", bounds.exact(), bounds.clocks(), bounds.lower(), bounds.upper(), bounds.diagonals());
                for (Certificate.Node node : group.nodes()) {
                    line("node", node.zone(), node.rank());
                }
                for (Certificate.Node node : group.refined()) {
                    line("refined", node.zone(), node.rank());
                }
            }
        }
    }

    /** Marks the evidence as complete. Without this, a reader takes it to be cut off. */
    public void end() throws IOException {
        line("end");
    }

    @Override
    public void close() throws IOException {
        json.close();
    }

    private void line(@Nullable Object... items) throws IOException {
        array(items);
        json.writeRaw('\n');
    }

    private void array(@Nullable Object... items) throws IOException {
        json.writeStartArray();
        for (Object item : items) {
            value(item);
        }
        json.writeEndArray();
    }

    private void value(@Nullable Object item) throws IOException {
        if (item instanceof int[] numbers) {
            json.writeArray(numbers, 0, numbers.length);
        } else if (item instanceof long[] zone) {
            json.writeStartArray();
            for (long bound : zone) {
                json.writeObject(bound == Constraint.NO_BOUND ? null : bound);
            }
            json.writeEndArray();
        } else if (item instanceof List<?> list) {
            array(list.toArray());
        } else if (item instanceof Rank rank) {
            array(rank.number(), rank.reason(), rank.arguments(), rank.inner());
        } else if (item instanceof Constraint constraint) {
            array(constraint.x(), constraint.y(), constraint.bound());
        } else if (item instanceof Witness.Move move) {
            array(move.process(), move.edge());
        } else {
            json.writeObject(item instanceof Enum<?> constant ? word(constant) : item);
        }
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
