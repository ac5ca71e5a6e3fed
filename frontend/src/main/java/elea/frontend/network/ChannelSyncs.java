package elea.frontend.network;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The vectors of some senders, each made when it is asked for, since there is one for each pair of processes. Immutable. */
public final class ChannelSyncs extends AbstractList<Sync> {
    private final List<Sender> senders;

    /** The index of the first vector of each sender, and then the number of all. */
    private final int[] starts;

    public ChannelSyncs(List<Sender> all) {
        List<Sender> kept = new ArrayList<>();
        for (Sender sender : all) {
            if (sender.vectors() > 0) {
                kept.add(sender);
            }
        }
        senders = List.copyOf(kept);
        starts = new int[senders.size() + 1];
        for (int i = 0; i < senders.size(); i++) {
            starts[i + 1] = Math.addExact(starts[i], senders.get(i).vectors());
        }
    }

    /** Those that have a vector, in the order of the vectors. */
    public List<Sender> senders() {
        return senders;
    }

    /** See {@link Network#representativeSyncs}. Two senders of a channel between them meet every receiver. */
    List<Sync> representatives() {
        List<Sync> some = new ArrayList<>();
        for (int i = 0; i < senders.size(); i++) {
            Sender sender = senders.get(i);
            if (i < 2 || !sharesReceivers(senders.get(i - 2), sender)) {
                some.addAll(subList(starts[i], starts[i + 1]));
            } else {
                List<Sync.Participant> alone = List.of(sender.participant());
                some.add(new Sync(alone, sender.urgent(), sender.priority(), sender.span()));
            }
        }
        return some;
    }

    private static boolean sharesReceivers(Sender first, Sender second) {
        return first.participant().event() == second.participant().event();
    }

    @Override
    public int size() {
        return starts[senders.size()];
    }

    @Override
    public Sync get(int index) {
        int found = Arrays.binarySearch(starts, Objects.checkIndex(index, size()));
        int sender = found >= 0 ? found : -found - 2;
        return senders.get(sender).vector(index - starts[sender]);
    }
}
