package elea.frontend.source;

/** The decoded text of a file or an argument, under the name that diagnostics show for it. */
public record Source(String name, String text) {
    public Span all() {
        return new Span(this, 0, text.length());
    }

    @Override
    public String toString() {
        return name;
    }
}
