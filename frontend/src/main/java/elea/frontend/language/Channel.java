package elea.frontend.language;

import elea.frontend.source.Span;

/** One cell of a channel variable, under a name such as {@code go[2]}. */
public record Channel(String name, boolean urgent, boolean broadcast, Span span) {}
