package elea.cli.examples;

/** Trains that share a bridge, under a controller with a queue. */
final class TrainGate extends Example {
    private static final String GATE = """
            # $n trains share a bridge. A train that approaches can be stopped for 10 time units; otherwise it
            # crosses. The gate stops each train that finds the bridge claimed, and restarts them in order.
            system:train_gate_$n

            event:appr
            event:stop
            event:go
            event:cross
            event:leave

            # The queue is a ring buffer of train numbers, with 0 in its free cells. Its first train has the bridge.
            int:$n:0:$n:0:queue
            int:1:0:$last:0:head
            int:1:0:$n:0:length

            process:Gate
            location:Gate:Free{initial:}
            location:Gate:Occ
            location:Gate:Stopping{committed:}
            location:Gate:Handover{committed:}
            event:clear
            edge:Gate:Handover:Free:clear{provided: length==0}
            """;

    private static final String TRAIN = """

            process:Train$i
            clock:1:x$i
            location:Train$i:Safe{initial:}
            location:Train$i:Appr{invariant: x$i<=20}
            location:Train$i:Stop
            location:Train$i:Start{invariant: x$i<=15}
            location:Train$i:Cross{invariant: x$i<=5 : labels: cross$i}
            edge:Train$i:Safe:Appr:appr{do: x$i=0}
            edge:Train$i:Appr:Cross:cross{provided: x$i>=10 : do: x$i=0}
            edge:Train$i:Appr:Stop:stop{provided: x$i<=10}
            edge:Train$i:Stop:Start:go{do: x$i=0}
            edge:Train$i:Start:Cross:cross{provided: x$i>=7 : do: x$i=0}
            edge:Train$i:Cross:Safe:leave{provided: x$i>=3}

            # How the gate deals with train $i.
            event:appr$i
            event:stop$i
            event:go$i
            event:leave$i
            edge:Gate:Free:Occ:appr$i{do: queue[head]=$i; length=1}
            edge:Gate:Occ:Stopping:appr$i{do: queue[(head+length)%$n]=$i; length=length+1}
            edge:Gate:Stopping:Occ:stop$i{provided: queue[(head+length-1)%$n]==$i}
            edge:Gate:Occ:Handover:leave$i{do: queue[head]=0; head=(head+1)%$n; length=length-1}
            edge:Gate:Handover:Occ:go$i{provided: queue[head]==$i}
            sync:Train$i@appr:Gate@appr$i
            sync:Gate@stop$i:Train$i@stop
            sync:Gate@go$i:Train$i@go
            sync:Train$i@leave:Gate@leave$i
            """;

    TrainGate() {
        super("train-gate", 3, "Trains that share a bridge, under a gate with a queue");
    }

    @Override
    String model(int size) {
        return fill(GATE + each(size, TRAIN), "$n", size, "$last", size - 1);
    }

    @Override
    public String properties(int size) {
        return """
                # Holds: two trains are never on the bridge together.
                one_on_bridge: G !(cross1 & cross2)

                # Holds: a train that approaches gets across.
                gets_across: G(Train1@appr -> F Train1@leave)

                # Holds: a stopped train waits for its signal.
                obeys_signal: G(Train1@stop -> !cross1 W Train1@go)

                # Violated: with enough traffic, the bridge is never free again.
                free_again: GF Gate.Free
                """;
    }
}
