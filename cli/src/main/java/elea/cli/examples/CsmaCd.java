package elea.cli.examples;

/** The medium access of classic Ethernet, with or without the edge that the widely used model forgot. */
final class CsmaCd extends Example {
    private static final String BUS = """
            # CSMA/CD with $n stations on one bus. A signal takes 26 microseconds to reach every station,
            # and a message takes 808.
            system:csmacd_$n

            event:begin  # a station starts to send
            event:end    # it has sent its whole message
            event:busy   # it hears another's signal, and backs off
            event:cd     # all stations detect a collision

            # y is the time since the last station began to send.
            process:Bus
            clock:1:y
            location:Bus:Idle{initial:}
            location:Bus:Active
            location:Bus:Collision{invariant: y<26}
            edge:Bus:Idle:Active:begin{do: y=0}
            edge:Bus:Active:Collision:begin{provided: y<26 : do: y=0}
            edge:Bus:Active:Active:busy{provided: y>=26}
            edge:Bus:Active:Idle:end
            edge:Bus:Collision:Idle:cd
            """;

    private static final String STATION = """

            # In Wait it has nothing to send, in Start it sends, and in Retry it will try again within 52.
            process:Station$i
            clock:1:x$i
            location:Station$i:Wait{initial:}
            location:Station$i:Start{invariant: x$i<=808}
            location:Station$i:Retry{invariant: x$i<52}
            edge:Station$i:Wait:Start:begin{do: x$i=0}
            edge:Station$i:Wait:Retry:busy{do: x$i=0}
            edge:Station$i:Wait:Wait:cd
            edge:Station$i:Start:Wait:end{provided: x$i==808}
            edge:Station$i:Start:Retry:cd{do: x$i=0}
            edge:Station$i:Retry:Start:begin{do: x$i=0}
            edge:Station$i:Retry:Retry:cd{do: x$i=0}
            $backOffsync:Station$i@begin:Bus@begin
            sync:Station$i@end:Bus@end
            sync:Station$i@busy:Bus@busy
            """;

    private static final String COMMON = """
            # Holds: a station that sends stops again. Zeno runs would break this, but they do not count.
            sending_ends: G(Station1.Start -> F !Station1.Start)

            # Holds: the bus recovers from every collision.
            recovery: G(Bus.Collision -> F Bus.Idle)

            # Violated: a station may collide again and again.
            delivery: G(Station1@begin -> F Station1@end)

            """;

    private final boolean fixed;

    CsmaCd(boolean fixed) {
        super(
                fixed ? "csmacd" : "csmacd-original",
                3,
                fixed
                        ? "CSMA/CD: stations share a bus, and retry after a collision"
                        : "CSMA/CD with its well-known flaw: no back-off in Retry");
        this.fixed = fixed;
    }

    @Override
    String model(int size) {
        String backOff = fixed ? "edge:Station$i:Retry:Retry:busy{do: x$i=0}\n" : "";
        return fill(BUS, "$n", size)
                + each(size, fill(STATION, "$backOff", backOff))
                + "\n# A collision reaches all stations at once.\nsync:Bus@cd" + each(size, ":Station$i@cd") + "\n";
    }

    @Override
    public String properties(int size) {
        return (fixed ? COMMON : COMMON.replace(" Zeno runs would break this, but they do not count.", ""))
                + (fixed
                        ? "# Violated, as it should be: a message can be delivered after a collision.\n"
                        : "# Holds, which is the flaw: no message is ever delivered after a collision.\n")
                + "silence: G(Bus.Collision -> G !Bus@end)\n";
    }
}
