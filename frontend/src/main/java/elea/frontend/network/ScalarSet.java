package elea.frontend.network;

import elea.frontend.source.Span;
import java.util.List;

/**
 * The values {@code 0..size-1}, which the model only assigns, compares for equality and uses as indices. A row has one
 * item for each value; renaming the values permutes each row, and the contents of the holders, in the same way.
 *
 * @param holders the integer cells of the state that hold one of the values
 * @param integers rows of integer cells: those of arrays indexed by the set, and those of the processes in a row
 * @param clocks rows of clock cells, likewise
 * @param processes rows of the processes that differ in one argument, which is of this set
 */
public record ScalarSet(
        int size,
        List<Integer> holders,
        List<List<Integer>> integers,
        List<List<Integer>> clocks,
        List<List<Integer>> processes,
        Span span) {}
