package elea.cli.examples;

/** The timed token protocol of FDDI. */
final class Fddi extends Example {
    private static final int SYNCHRONOUS = 20;
    private static final int TARGET_PER_STATION = 50;

    private static final String HEAD = """
            # An FDDI token ring with $n stations. The station with the token sends synchronous data for $sync time
            # units. If less than the target rotation time of $target has passed since the token's previous
            # arrival, it may go on with asynchronous data until then.
            system:fddi_$n

            event:take     # the token arrives
            event:extend   # asynchronous sending starts
            event:release  # the token leaves
            """;

    private static final String STATION = """

            # h$i is the time since the token's last arrival. a$i and b$i take turns at timing the rotation.
            process:Station$i
            clock:1:h$i
            clock:1:a$i
            clock:1:b$i
            location:Station$i:IdleA{initial:}
            location:Station$i:SyncA{invariant: h$i<=$sync : labels: token$i}
            location:Station$i:AsyncA{invariant: a$i<=$target : labels: token$i,async$i}
            location:Station$i:IdleB
            location:Station$i:SyncB{invariant: h$i<=$sync : labels: token$i}
            location:Station$i:AsyncB{invariant: b$i<=$target : labels: token$i,async$i}
            edge:Station$i:IdleA:SyncA:take{do: h$i=0; b$i=0}
            edge:Station$i:SyncA:IdleB:release{provided: h$i>=$sync && a$i>=$target}
            edge:Station$i:SyncA:AsyncA:extend{provided: h$i>=$sync && a$i<$target}
            edge:Station$i:AsyncA:IdleB:release
            edge:Station$i:IdleB:SyncB:take{do: h$i=0; a$i=0}
            edge:Station$i:SyncB:IdleA:release{provided: h$i>=$sync && b$i>=$target}
            edge:Station$i:SyncB:AsyncB:extend{provided: h$i>=$sync && b$i<$target}
            edge:Station$i:AsyncB:IdleA:release
            """;

    private static final String HOP = """
            event:give$i
            event:back$i
            edge:Ring:To$i:At$i:give$i
            edge:Ring:At$i:To$next:back$i
            sync:Ring@give$i:Station$i@take
            sync:Station$i@release:Ring@back$i
            """;

    Fddi() {
        super("fddi", 3, "FDDI: a token ring with a target rotation time");
    }

    @Override
    String model(int size) {
        String places = each(
                size,
                i -> fill(
                        "location:Ring:To$i{$initialurgent:}\nlocation:Ring:At$i\n",
                        "$initial",
                        i == 1 ? "initial: : " : "",
                        "$i",
                        i));
        return fill(HEAD + each(size, STATION), "$n", size, "$sync", SYNCHRONOUS, "$target", TARGET_PER_STATION * size)
                + "\n# The ring passes the token on in no time.\nprocess:Ring\n"
                + places
                + each(size, i -> fill(HOP, "$next", i % size + 1, "$i", i));
    }

    @Override
    public String properties(int size) {
        return """
                # Holds: there is one token.
                one_token: G !(token1 & token2)

                # Holds: the token comes back for ever.
                token_returns: GF Station1@take

                # Violated: the token may come too late for asynchronous data.
                always_asynchronous: G(Station1@take -> X async1)
                """;
    }
}
