package elea.cli.examples;

/**
 * Preemptive earliest-deadline-first scheduling. Stopwatches are replaced by clock subtraction, as in Fersman, Pettersson
 * and Yi, "Timed Automata with Asynchronous Processes: Schedulability and Decidability" (2002).
 */
final class Scheduler extends Example {
    private static final String HEAD = """
            # $n sporadic tasks on one processor, under preemptive earliest-deadline-first scheduling. Task i needs
            # i time units, within a deadline of $n*i that is also its least period: the load is exactly 100%.
            #
            # Clock d<i> is the age of task i's job, so comparing deadlines takes a diagonal guard. Clock c<i> runs
            # from the job's start, and cannot stop while the job is preempted. Instead, each job that finishes
            # subtracts its own time from the clocks of those that it preempted.
            system:scheduler_$n

            event:release
            event:miss
            event:rest
            $eventsint:1:0:$n:0:jobs

            # After each release and each finish, the processor chooses a job at once.
            process:Cpu
            location:Cpu:Busy
            location:Cpu:Idle{initial:}
            location:Cpu:Choose{committed:}
            edge:Cpu:Idle:Choose:release{do: jobs=jobs+1}
            edge:Cpu:Busy:Choose:release{do: jobs=jobs+1}
            edge:Cpu:Choose:Idle:rest{provided: jobs==0}
            """;

    private static final String TASK = """

            process:Task$i
            location:Task$i:Idle{initial:}
            location:Task$i:Ready
            location:Task$i:Running{invariant: c$i<=$i}
            location:Task$i:Preempted
            location:Task$i:Late{labels: late}
            edge:Task$i:Idle:Ready:release{provided: d$i>=$deadline : do: d$i=0}
            edge:Task$i:Ready:Running:run$i{do: c$i=0}
            edge:Task$i:Running:Running:run$i
            edge:Task$i:Preempted:Running:run$i
            edge:Task$i:Running:Idle:finish$i{provided: c$i>=$i}
            edge:Task$i:Ready:Late:miss{provided: d$i>$deadline}
            edge:Task$i:Running:Late:miss{provided: d$i>$deadline}
            edge:Task$i:Preempted:Late:miss{provided: d$i>$deadline}
            """;

    /** The bound on the clock that is subtracted from keeps the analysis of the guards finite. */
    private static final String OTHER = """
            # Task $j may run only if its deadline comes before that of task $i.
            edge:Task$i:Idle:Idle:run$j
            edge:Task$i:Ready:Ready:run$j{provided: $later}
            edge:Task$i:Running:Preempted:run$j{provided: $later}
            edge:Task$i:Preempted:Preempted:run$j{provided: $later}
            edge:Task$i:Idle:Idle:finish$j
            edge:Task$i:Ready:Ready:finish$j
            edge:Task$i:Preempted:Preempted:finish$j{provided: c$i<=$deadline : do: c$i=c$i-$j}
            """;

    Scheduler() {
        super("scheduler", 3, "Preemptive EDF scheduling, with clock subtraction and diagonal guards");
    }

    /** The text grows with the square of the size. */
    @Override
    public int greatestSize() {
        return 200;
    }

    @Override
    String model(int size) {
        return fill(
                        HEAD,
                        "$events",
                        each(size, "event:run$i\nevent:finish$i\n") + "\n" + each(size, "clock:1:c$i\nclock:1:d$i\n"),
                        "$n",
                        size)
                + each(size, "edge:Cpu:Choose:Busy:run$i\nedge:Cpu:Busy:Choose:finish$i{do: jobs=jobs-1}\n")
                + each(size, i -> task(i, size))
                + "\n"
                + each(
                        size,
                        i -> "sync:Task" + i + "@release:Cpu@release\n" + everyone("run", i, size)
                                + everyone("finish", i, size));
    }

    private static String task(int i, int size) {
        // Equal deadlines go to the lower number, so that preemptions nest.
        String others = each(
                size,
                j -> j == i ? "" : fill(OTHER, "$later", "d$i-d$j" + (j < i ? "<=" : "<") + size * (i - j), "$j", j));
        return fill(TASK + others, "$deadline", size * i, "$i", i);
    }

    private static String everyone(String action, int task, int size) {
        String event = "@" + action + task;
        return "sync:Task" + task + event + ":Cpu" + event + each(size, j -> j == task ? "" : ":Task" + j + event)
                + "\n";
    }

    @Override
    public String properties(int size) {
        return fill("""
                # Holds: no deadline is missed.
                schedulable: G !late

                # Holds: every job of the longest task finishes.
                finishes: G(Task$n@release -> F Task$n@finish$n)

                # Violated: the longest task can be preempted.
                undisturbed: G !Task$n.Preempted
                """, "$n", size);
    }
}
