package elea.api;

public record Translation(int states, int edges, int sets, String text) {
    public static Translation of(String a, Translation.Format b, boolean c) { throw null; }
    public enum Format {
        HOA, DOT, NEVER;
    }
}
