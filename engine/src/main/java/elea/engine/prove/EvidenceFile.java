package elea.engine.prove;

import elea.certify.evidence.Case;
import elea.certify.evidence.EvidenceWriter;
import elea.certify.evidence.Origin;
import elea.frontend.source.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes evidence beside its file, and gives it that name only once it is complete. */
final class EvidenceFile implements AutoCloseable {
    /** A file stays plain text up to this size. */
    private static final int PLAIN_BYTES = 1 << 16;

    private interface Work {
        void run() throws IOException;
    }

    private final Path asked;
    private final Origin origin;
    private Path target;
    private Path draft;
    private @Nullable FileChannel channel;
    private @Nullable EvidenceWriter writer;

    /** Refuses at once a file that cannot be written, before any search has taken its time. */
    EvidenceFile(Path file, Origin origin) {
        asked = file;
        this.origin = origin;
        target = file;
        draft = file;
        writing(() -> {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new IOException(Files.isDirectory(file) ? "it is a folder" : "it is no regular file");
            } else if (Files.exists(file) && !Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            }
            target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            draft = target.resolveSibling(
                    ".elea-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
            // Made again when there is something to write, so that a search that is killed leaves nothing behind.
            Files.delete(Files.createFile(draft));
        });
    }

    Path name() {
        return asked;
    }

    boolean exists() {
        return Files.exists(target);
    }

    void add(Case evidence) {
        writing(() -> {
            if (writer == null) {
                channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
                writer = new EvidenceWriter(new Compressing(channel), origin);
            }
            writer.write(evidence);
        });
    }

    /** Does nothing if no evidence was added. */
    void commit() {
        writing(() -> {
            if (writer != null) {
                writer.end();
                writer.close();
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
        });
    }

    @Override
    public void close() {
        writing(() -> {
            if (channel != null) {
                channel.close();
                Files.deleteIfExists(draft);
            }
        });
    }

    private void writing(Work work) {
        try {
            work.run();
        } catch (IOException e) {
            String cause = e instanceof NoSuchFileException
                    ? "its folder does not exist"
                    : e instanceof AccessDeniedException
                            ? "permission denied"
                            : e instanceof FileSystemException known ? known.getReason() : e.getMessage();
            throw new InputException(
                    null, "cannot write `" + asked + "`: " + cause, "name another file for the evidence");
        }
    }

    /** Holds its first bytes back, until it knows whether compression pays. */
    private static final class Compressing extends OutputStream {
        private final FileChannel channel;
        private final ByteArrayOutputStream head = new ByteArrayOutputStream();
        private @Nullable GZIPOutputStream compressed;

        Compressing(FileChannel channel) {
            this.channel = channel;
        }

        @Override
        public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int start, int length) throws IOException {
            if (compressed == null && head.size() + length > PLAIN_BYTES) {
                compressed = new GZIPOutputStream(Channels.newOutputStream(channel), PLAIN_BYTES) {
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
                head.writeTo(Channels.newOutputStream(channel));
            } else {
                compressed.finish();
            }
            channel.force(true);
            (compressed == null ? channel : compressed).close();
        }
    }
}
