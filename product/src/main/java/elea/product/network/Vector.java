package elea.product.network;

/** A synchronisation vector, with the edges that each participant has for it. Immutable. */
final class Vector {
    record Member(int process, boolean weak, EdgeLists edges) {}

    final Member[] members;
    final int priority;

    Vector(Member[] members, int priority) {
        this.members = members;
        this.priority = priority;
    }
}
