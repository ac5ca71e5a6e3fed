package elea.tests.semantics;

/** A process, and the index of the edge that it takes. */
public record Move(int process, int edge) {}
