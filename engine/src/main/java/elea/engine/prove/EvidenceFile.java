package elea.engine.prove;

import elea.certify.evidence.Case;
import elea.certify.evidence.EvidenceWriter;
import elea.certify.evidence.Origin;
import elea.engine.limits.Allowance;
import elea.engine.limits.LimitReached;
import elea.engine.output.OutputFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes evidence as it comes, and compresses it if it is large. */
final class EvidenceFile implements AutoCloseable {
    /** A file stays plain text up to this size. */
    private static final int PLAIN_BYTES = 1 << 16;

    private interface Work {
        void run() throws IOException;
    }

    private final OutputFile file;
    private final Origin origin;
    private final Allowance allowance;
    private OutputFile.@Nullable Draft draft;
    private @Nullable EvidenceWriter writer;

    /** Refuses at once a file that cannot be written, before any search has taken its time. */
    EvidenceFile(OutputFile file, Origin origin, Allowance allowance) {
        this.file = file;
        this.origin = origin;
        this.allowance = allowance;
        file.check();
    }

    Path name() {
        return file.name();
    }

    boolean exists() {
        return Files.exists(file.name());
    }

    /** @throws LimitReached if writing takes too long; the file must then not be committed */
    void add(Case evidence) {
        allowance.renew();
        writing(() -> {
            if (writer == null) {
                draft = file.draft();
                writer = new EvidenceWriter(new Compressing(draft.stream()), origin);
            }
            writer.write(evidence, allowance::check);
        });
    }

    /** Does nothing if no evidence was added. */
    void commit() {
        writing(() -> {
            if (writer != null && draft != null) {
                writer.end();
                writer.close();
                draft.commit();
            }
        });
    }

    @Override
    public void close() {
        if (draft != null) {
            writing(draft::close);
        }
    }

    private void writing(Work work) {
        try {
            work.run();
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    /** Holds its first bytes back, until it knows whether compression pays. It leaves its target open. */
    private static final class Compressing extends OutputStream {
        private final OutputStream target;
        private final ByteArrayOutputStream head = new ByteArrayOutputStream();
        private @Nullable GZIPOutputStream compressed;

        Compressing(OutputStream target) {
            this.target = target;
        }

        @Override
        public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int start, int length) throws IOException {
            if (compressed == null && head.size() + length > PLAIN_BYTES) {
                compressed = new GZIPOutputStream(target, PLAIN_BYTES) {
                    {
                        def.setLevel(Deflater.BEST_SPEED);
                    }
                };
                head.writeTo(compressed);
            }
            (compressed == null ? head : compressed).write(bytes, start, length);
        }

        @Override
        public void close() throws IOException {
            if (compressed == null) {
                head.writeTo(target);
            } else {
                compressed.finish();
            }
        }
    }
}
