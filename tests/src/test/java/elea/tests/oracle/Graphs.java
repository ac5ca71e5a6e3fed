package elea.tests.oracle;

import elea.tests.semantics.TooLarge;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Searches of graphs that are given by their successor functions. */
final class Graphs {
    /** An edge to a node, with a bit for each acceptance set that it belongs to. */
    record Link<N>(N target, long marks) {}

    private Graphs() {}

    static <N> Set<N> reachable(Collection<N> sources, Function<N, List<N>> successors) {
        Set<N> seen = new LinkedHashSet<>(sources);
        Deque<N> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty()) {
            for (N successor : successors.apply(waiting.remove())) {
                if (seen.add(successor)) {
                    waiting.add(successor);
                }
            }
        }
        return seen;
    }

    /**
     * Whether the sources reach a cycle that carries all the wanted marks. See Couvreur, "On-the-fly verification of
     * linear temporal logic" (1999).
     */
    static <N> boolean hasCycle(Collection<N> sources, Function<N, List<Link<N>>> links, long wanted, int maxNodes) {
        record Visit<N>(int number, Iterator<Link<N>> rest) {}
        record Root(int number, long entry, long inside) {}

        Map<N, Integer> numbers = new HashMap<>();
        BitSet unfinished = new BitSet();
        Deque<Root> roots = new ArrayDeque<>();
        Deque<Visit<N>> path = new ArrayDeque<>();
        path.push(new Visit<>(
                -1, sources.stream().map(source -> new Link<>(source, 0)).iterator()));
        while (!path.isEmpty()) {
            Visit<N> visit = path.element();
            if (!visit.rest().hasNext()) {
                path.pop();
                if (!roots.isEmpty() && roots.element().number() == visit.number()) {
                    unfinished.clear(roots.pop().number(), numbers.size());
                }
                continue;
            }
            Link<N> link = visit.rest().next();
            int fresh = numbers.size();
            Integer number = numbers.putIfAbsent(link.target(), fresh);
            if (number == null) {
                if (fresh > maxNodes) {
                    throw new TooLarge("too many states in a search for a cycle");
                }
                unfinished.set(fresh);
                roots.push(new Root(fresh, link.marks(), 0));
                path.push(new Visit<>(fresh, links.apply(link.target()).iterator()));
            } else if (unfinished.get(number)) {
                long marks = link.marks();
                Root root = roots.pop();
                for (; root.number() > number; root = roots.pop()) {
                    marks |= root.entry() | root.inside();
                }
                marks |= root.inside();
                if ((marks & wanted) == wanted) {
                    return true;
                }
                roots.push(new Root(root.number(), root.entry(), marks));
            }
        }
        return false;
    }
}
