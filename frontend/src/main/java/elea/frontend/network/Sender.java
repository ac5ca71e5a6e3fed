package elea.frontend.network;

import elea.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * A process that sends on a channel, which stands for its {@link Sync} vectors: one with each receiver but itself, or for a
 * broadcast one with all of them.
 *
 * @param receivers in the order of their processes. All senders of a channel share this list.
 * @param own the index of the sender's process among the receivers, or their number if it is none of them
 */
public record Sender(
        Sync.Participant participant,
        List<Sync.Participant> receivers,
        int own,
        boolean broadcast,
        boolean urgent,
        int priority,
        Span span) {
    /** The number of receivers in other processes. */
    public int partners() {
        return own < receivers.size() ? receivers.size() - 1 : receivers.size();
    }

    public int vectors() {
        return broadcast ? 1 : partners();
    }

    public Sync vector(int index) {
        if (!broadcast) {
            return new Sync(List.of(participant, partner(index)), urgent, priority, span);
        }
        List<Sync.Participant> everyone = new ArrayList<>(List.of(participant));
        for (int i = 0; i < partners(); i++) {
            everyone.add(partner(i));
        }
        return new Sync(List.copyOf(everyone), urgent, priority, span);
    }

    private Sync.Participant partner(int index) {
        return receivers.get(index < own ? index : index + 1);
    }
}
