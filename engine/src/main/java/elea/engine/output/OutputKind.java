package elea.engine.output;

import elea.certify.evidence.EvidenceWriter;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** What Elea writes, and how to recognise a file that an earlier run has left. */
public enum OutputKind {
    EVIDENCE("the evidence", "no evidence file", "run.evidence"),
    REPORT("the report", "no report of Elea", "report.html");

    private static final int HEAD_BYTES = 1024;
    private static final int GZIP_FIRST_BYTE = 0x1f;

    final String title;
    final String otherKind;
    final String usualName;

    OutputKind(String title, String otherKind, String usualName) {
        this.title = title;
        this.otherKind = otherKind;
        this.usualName = usualName;
    }

    /** Whether a regular file starts as one of this kind does, in any version. */
    boolean describes(Path file) throws IOException {
        String head = head(file);
        return switch (this) {
            case EVIDENCE -> head.startsWith("[\"" + EvidenceWriter.MAGIC + "\"");
            case REPORT -> head.startsWith("<!DOCTYPE html>") && head.contains("<title>Elea report</title>");
        };
    }

    private String head(Path file) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.mark(1);
            boolean compressed = this == EVIDENCE && in.read() == GZIP_FIRST_BYTE;
            in.reset();
            try (InputStream text = compressed ? new GZIPInputStream(in) : in) {
                return new String(text.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
            }
        } catch (ZipException | EOFException noArchive) {
            return "";
        }
    }
}
