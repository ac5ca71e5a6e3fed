package elea.frontend.network;

import elea.frontend.source.Span;
import java.util.List;

/**
 * One automaton of a network.
 *
 * @param priority breaks ties between steps of equal {@link Sync#priority()}: the highest participant decides
 */
public record TimedProcess(String name, List<Location> locations, List<Edge> edges, int priority, Span span) {}
