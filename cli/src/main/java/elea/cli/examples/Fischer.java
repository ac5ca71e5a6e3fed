package elea.cli.examples;

/** Fischer's mutual exclusion, with a wait that is long enough or just too short. */
final class Fischer extends Example {
    private static final String HEAD = """
            # Fischer's mutual exclusion for $n processes. A process that finds `id` free writes its number
            # there within 10 time units, waits $wait 10, and enters if its number is still there.
            system:fischer_$n

            event:try
            event:write
            event:retry
            event:enter
            event:leave

            int:1:0:$n:0:id
            """;

    private static final String PROCESS = """

            process:P$i
            clock:1:x$i
            location:P$i:idle{initial:}
            location:P$i:req{invariant: x$i<=10}
            location:P$i:wait
            location:P$i:cs{labels: cs$i}
            edge:P$i:idle:req:try{provided: id==0 : do: x$i=0}
            edge:P$i:req:wait:write{do: id=$i; x$i=0}
            edge:P$i:wait:req:retry{provided: id==0 : do: x$i=0}
            edge:P$i:wait:cs:enter{provided: x$i$above10 && id==$i}
            edge:P$i:cs:idle:leave{do: id=0}
            """;

    private static final String PROPERTIES = """
            # $mutex
            mutex: G !(cs1 & cs2)

            # Holds: a request is followed by a write.
            request_ends: G(P1.req -> F P1.wait)

            # Holds: if P1 tries again and again, some process enters again and again.
            progress: GF (P1@try | P1@retry) -> GF($someone)

            # Violated: P1 may starve.
            no_starvation: G(P1.req -> F cs1)
            """;

    private final boolean correct;

    Fischer(boolean correct) {
        super(
                correct ? "fischer" : "fischer-broken",
                3,
                correct ? "Fischer's mutual exclusion" : "Fischer's mutual exclusion with >= for >");
        this.correct = correct;
    }

    @Override
    String model(int size) {
        return fill(HEAD, "$n", size, "$wait", correct ? "more than" : "at least")
                + each(size, fill(PROCESS, "$above", correct ? ">" : ">="));
    }

    @Override
    public String properties(int size) {
        return fill(
                PROPERTIES,
                "$mutex",
                correct
                        ? "Holds: two processes are never inside together."
                        : "Violated: one process may enter at the very moment when another writes.",
                "$someone",
                each(size, " | cs$i").substring(" | ".length()));
    }
}
