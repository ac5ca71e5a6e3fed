package elea.api;

public record Statistics(long stored, long visited, long transitions, long bytes, double seconds) {}
