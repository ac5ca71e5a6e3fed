package elea.api;

import java.util.Optional;

public record Flaw(String code, String message, String help, String file, int line, int column, String excerpt, Optional<Trace> trace) {}
