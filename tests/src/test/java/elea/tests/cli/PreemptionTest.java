package elea.tests.cli;

import static elea.tests.cli.Run.elea;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the example with stopwatches against the classic analyses of scheduling, on random sets of tasks. */
class PreemptionTest {
    private static final int HYPERPERIOD = 24;
    private static final int[] PERIODS = {3, 4, 6, 8, 12, 24};
    private static final int SETS = 40;

    @TempDir
    Path folder;

    /** Costs and periods, with the shorter periods first. */
    private record Tasks(List<Integer> costs, List<Integer> periods) {
        static Tasks draw(Random random) {
            List<Integer> periods = random.ints(3, 0, PERIODS.length)
                    .sorted()
                    .mapToObj(i -> PERIODS[i])
                    .toList();
            return new Tasks(
                    periods.stream()
                            .map(period -> 1 + random.nextInt(period / 2))
                            .toList(),
                    periods);
        }

        /** The recurrence of Joseph and Pandya. It stops once the deadline is missed. */
        int responseTime(int task) {
            int time = 0;
            for (int demand = costs.get(task); demand != time && time <= periods.get(task); ) {
                time = demand;
                demand = costs.get(task);
                for (int higher = 0; higher < task; higher++) {
                    demand += (time + periods.get(higher) - 1) / periods.get(higher) * costs.get(higher);
                }
            }
            return time;
        }

        /** The test of Liu and Layland for EDF. */
        boolean fitTheProcessor() {
            return IntStream.range(0, 3)
                            .map(i -> HYPERPERIOD / periods.get(i) * costs.get(i))
                            .sum()
                    <= HYPERPERIOD;
        }

        /** The worst response times under EDF, by playing one hyperperiod unit by unit. Requires tasks that fit. */
        int[] edfResponseTimes() {
            assert fitTheProcessor();
            int[] left = new int[3];
            int[] worst = new int[3];
            for (int now = 0; now < HYPERPERIOD; now++) {
                int chosen = -1;
                for (int i = 0; i < 3; i++) {
                    left[i] += now % periods.get(i) == 0 ? costs.get(i) : 0;
                    if (left[i] > 0 && (chosen < 0 || deadline(i, now) < deadline(chosen, now))) {
                        chosen = i;
                    }
                }
                if (chosen >= 0 && --left[chosen] == 0) {
                    worst[chosen] = Math.max(worst[chosen], now % periods.get(chosen) + 1);
                }
            }
            return worst;
        }

        private int deadline(int task, int now) {
            return (now / periods.get(task) + 1) * periods.get(task);
        }
    }

    private Run check(Tasks tasks, boolean edf) throws IOException {
        String text = Files.readString(Run.example("uppaal/preemption.xta"))
                .replace("{1, 2, 3}", braced(tasks.costs()))
                .replace("{4, 6, 12}", braced(tasks.periods()))
                .replace("H = 12", "H = " + HYPERPERIOD);
        List<Object> line = new ArrayList<>(List.of(
                "check",
                Files.writeString(folder.resolve("tasks.xta"), text),
                "--json",
                "--set",
                edf ? "EDF=1" : "EDF=0"));
        line.add("--query=A[] forall (i : id_t) not Task(i).missed");
        for (int i = 0; i < 3; i++) {
            line.add("--query=sup{Task(%d).pending}: Task(%d).age".formatted(i, i));
        }
        return elea(line.toArray());
    }

    private static String braced(List<Integer> numbers) {
        return numbers.toString().replace('[', '{').replace(']', '}');
    }

    private static void assertAnswers(Run run, Tasks tasks, boolean schedulable, IntUnaryOperator responseTime) {
        assertThat(run.each("verdict").get(0)).as("%s", tasks).isEqualTo(schedulable ? "holds" : "violated");
        for (int i = 0; schedulable && i < 3; i++) {
            assertThat(run.each("value").get(1 + i)).as("%s", tasks).isEqualTo("<=" + responseTime.applyAsInt(i));
        }
    }

    @Test
    void fixedPrioritiesAgreeWithResponseTimeAnalysis() throws IOException {
        int schedulable = 0;
        for (int seed = 0; seed < SETS; seed++) {
            Tasks tasks = Tasks.draw(new Random(31L * seed));
            boolean inTime = IntStream.range(0, 3)
                    .allMatch(i -> tasks.responseTime(i) <= tasks.periods().get(i));
            assertAnswers(check(tasks, false), tasks, inTime, tasks::responseTime);
            schedulable += inTime ? 1 : 0;
        }
        assertThat(schedulable).isBetween(5, SETS - 5);
    }

    @Test
    void edfMeetsEveryDeadlineExactlyIfTheTasksFitTheProcessor() throws IOException {
        int schedulable = 0;
        for (int seed = 0; seed < SETS; seed++) {
            Tasks tasks = Tasks.draw(new Random(31L * seed));
            assertAnswers(check(tasks, true), tasks, tasks.fitTheProcessor(), i -> tasks.edfResponseTimes()[i]);
            schedulable += tasks.fitTheProcessor() ? 1 : 0;
        }
        assertThat(schedulable).isBetween(5, SETS - 5);
    }
}
