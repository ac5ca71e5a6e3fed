package elea.api;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;

public final class Report {
    public Report(Checker a) {}
    public void add(Flaw a) { throw null; }
    public void add(Property a, Result b) { throw null; }
    public void addNote(String a, String b, Optional<Trace> c) { throw null; }
    public void addToChart(String a, Result b) { throw null; }
    public void writeTo(OutputStream a) throws IOException { throw null; }
}
