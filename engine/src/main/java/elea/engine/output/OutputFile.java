package elea.engine.output;

import elea.frontend.source.InputException;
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
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * The place of an output. Every file that Elea writes goes through this class, which replaces only an empty file or one of
 * the same kind, never an input, and only by a file that is whole. Links are followed, and stay. Thread-safe.
 */
public final class OutputFile {
    private static final int MOST_LINKS = 40;
    private static final String INPUT_NAMES = "(?is).*\\.(tck|xta|xml|ltl|q|hoa)";

    private final Path name;
    private final OutputKind kind;
    private final List<Path> inputs;
    private final List<Draft> drafts = new ArrayList<>();
    private boolean abandoned;

    /** Touches no file. */
    public OutputFile(Path name, OutputKind kind, List<Path> inputs) {
        this.name = name;
        this.kind = kind;
        this.inputs = List.copyOf(inputs);
    }

    public Path name() {
        return name;
    }

    public OutputKind kind() {
        return kind;
    }

    /**
     * Tries the place, before a search has taken its time, and leaves nothing there.
     *
     * @throws InputException if the file cannot be written, or must not be replaced
     */
    public void check() {
        try {
            refuseOtherFiles();
            if (!isStream()) {
                draft().close();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private void refuseOtherFiles() throws IOException {
        if (Files.isDirectory(name)) {
            throw refusal("it is a folder", "name a file, such as " + kind.usualName);
        }
        boolean exists = Files.exists(name);
        for (Path input : inputs) {
            if (exists && Files.exists(input) && Files.isSameFile(name, input)) {
                throw refusal("that would overwrite your input `" + input + "`", "name another file");
            }
        }
        if (exists && !Files.isWritable(name)) {
            throw new AccessDeniedException(name.toString());
        } else if (isStream()) {
            if (kind == OutputKind.EVIDENCE) {
                throw refusal("it is no regular file", "name a file, such as " + kind.usualName);
            }
        } else if (kind == OutputKind.REPORT
                && (isNamedAsInput(name) || name.toString().matches("(?is).*\\.json"))) {
            throw refusal("a file of that kind may be your input", "end the name in .html");
        } else if (exists && (Files.size(name) == 0 ? isNamedAsInput(target()) : !kind.describes(name))) {
            throw refusal(
                    "that would overwrite a file which is " + kind.otherKind, "name another file, or remove it first");
        }
    }

    private static boolean isNamedAsInput(Path file) {
        return file.toString().matches(INPUT_NAMES);
    }

    /** A device or a pipe has nothing to lose, and is written to in place. */
    private boolean isStream() {
        return Files.exists(name) && !Files.isRegularFile(name);
    }

    /** The file behind all links, which need not exist yet. */
    private Path target() throws IOException {
        Path path = name.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(path); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its links form a cycle");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        Path folder = path.getParent();
        return folder == null ? path : folder.toRealPath().resolve(path.getFileName());
    }

    /** Whether both would end up in one file. */
    public boolean isAt(OutputFile other) {
        try {
            return (Files.exists(name) && Files.exists(other.name))
                    ? Files.isSameFile(name, other.name)
                    : target().equals(other.target());
        } catch (IOException unreachable) {
            return false;
        }
    }

    /** Starts a new version of the file. Until it is committed, the old one stays. */
    public synchronized Draft draft() throws IOException {
        if (abandoned) {
            throw new IOException("the command was interrupted");
        }
        Draft draft = new Draft(isStream() ? null : target());
        drafts.add(draft);
        return draft;
    }

    /** Removes the drafts and allows no more, for a process that must end while another thread still writes. */
    public synchronized void abandon() {
        abandoned = true;
        for (Draft draft : drafts) {
            try {
                draft.remove();
            } catch (IOException e) {
                // The process is ending, and the other drafts may still be removable.
            }
        }
    }

    /** What to tell the user of an error in writing. */
    public InputException failure(IOException e) {
        if (e instanceof NoSuchFileException) {
            return refusal("its folder does not exist", "create it first, or choose another place");
        } else if (e instanceof AccessDeniedException) {
            return refusal("permission denied", "choose another place");
        }
        return refusal(
                String.valueOf(e instanceof FileSystemException known ? known.getReason() : e.getMessage()),
                "check that the disk has room, or choose another place");
    }

    private InputException refusal(String cause, String help) {
        return new InputException(null, "cannot write " + kind.title + " `" + name + "`: " + cause, help);
    }

    /** A file in the making, under a hidden name beside its place. Closing it without a commit removes it. */
    public final class Draft implements AutoCloseable {
        private final @Nullable Path target;
        private final Path path;
        private @Nullable FileChannel channel;

        /** @param target null for a stream, which is opened late since that may wait for its reader */
        private Draft(@Nullable Path target) throws IOException {
            this.target = target;
            if (target == null) {
                path = name;
            } else {
                path = target.resolveSibling(
                        ".elea-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
                channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            }
        }

        /** An unbuffered stream, which the draft closes. */
        public OutputStream stream() throws IOException {
            if (channel == null) {
                channel = FileChannel.open(path, StandardOpenOption.WRITE);
            }
            return Channels.newOutputStream(channel);
        }

        /** Throws an {@link InputException} if a file that must not be replaced has appeared since the check. */
        public void commit() throws IOException {
            if (target == null || channel == null) {
                return;
            }
            channel.force(true);
            channel.close();
            synchronized (OutputFile.this) {
                // A file behind /dev/stdout has got nothing since the check but what this process has printed.
                if (!name.startsWith("/dev/stdout")) {
                    refuseOtherFiles();
                }
                keepPermissions(target);
                Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
            }
        }

        private void keepPermissions(Path old) {
            PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
            try {
                if (view != null && Files.exists(old)) {
                    view.setPermissions(Files.getPosixFilePermissions(old));
                }
            } catch (IOException unsupported) {
                // Some mounted disks have no permissions to set, which is no reason to lose the output.
            }
        }

        private void remove() throws IOException {
            if (target != null) {
                Files.deleteIfExists(path);
            }
        }

        @Override
        public void close() throws IOException {
            try {
                if (channel != null) {
                    channel.close();
                }
            } finally {
                synchronized (OutputFile.this) {
                    drafts.remove(this);
                    remove();
                }
            }
        }
    }
}
