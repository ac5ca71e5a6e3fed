package elea.product.network;

import elea.frontend.network.Sender;
import elea.product.network.Vector.Member;
import java.util.ArrayList;
import java.util.List;

/** The vectors with one leader, which is their first strong participant. Immutable. */
abstract sealed class Group {
    final Member leader;

    /** Whether the leader comes first in each vector, so that its guards can rule them all out at once. */
    final boolean leaderFirst;

    /** Whether it also saves work to test those guards before the vectors. */
    final boolean gated;

    private Group(Member leader, boolean leaderFirst, boolean several) {
        this.leader = leader;
        this.leaderFirst = leaderFirst;
        gated = leaderFirst && several;
    }

    abstract Vector[] vectors();

    static final class Listed extends Group {
        private final Vector[] vectors;

        Listed(Member leader, List<Vector> vectors) {
            super(leader, comesFirst(leader, vectors), vectors.size() > 1);
            this.vectors = vectors.toArray(new Vector[0]);
        }

        private static boolean comesFirst(Member leader, List<Vector> vectors) {
            for (Vector vector : vectors) {
                if (vector.members[0].edges() != leader.edges()) {
                    return false;
                }
            }
            return true;
        }

        @Override
        Vector[] vectors() {
            return vectors;
        }
    }

    /** A sender with so many receivers that its vectors are made only when it can send. All senders share the receivers. */
    static final class Crowd extends Group {
        private final Sender sender;
        private final List<Member> receivers;

        Crowd(Sender sender, Member leader, List<Member> receivers) {
            super(leader, true, true);
            this.sender = sender;
            this.receivers = receivers;
        }

        @Override
        Vector[] vectors() {
            List<Member> partners = new ArrayList<>(receivers);
            if (sender.own() < partners.size()) {
                partners.remove(sender.own());
            }
            if (sender.broadcast()) {
                partners.add(0, leader);
                return new Vector[] {new Vector(partners.toArray(new Member[0]), sender.priority())};
            }
            Vector[] vectors = new Vector[partners.size()];
            for (int i = 0; i < vectors.length; i++) {
                vectors[i] = new Vector(new Member[] {leader, partners.get(i)}, sender.priority());
            }
            return vectors;
        }
    }
}
