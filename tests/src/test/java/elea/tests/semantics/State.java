package elea.tests.semantics;

/** A state of a network. */
public record State<C extends Clocks<C>>(Discrete discrete, C clocks) {}
