package elea.cli;

import elea.cli.parse.ShellWords;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs typical command lines and drops their answers. The launcher does this once after a build, while the JVM records
 * the classes that are used; later starts map them from that archive.
 */
final class TrainingRun {
    /** The system property that asks for a training run. Its value is the folder of the examples. */
    static final String PROPERTY = "elea.train";

    /**
     * From JDK 25 on, the archive also holds what the JIT compiler learnt, so that it need not first watch a search in
     * slow code. These checks are long enough to teach it. They run first, since a call site remembers the first
     * types that it meets.
     */
    private static final String LONGER = """
            check uppaal/fischer.xta --set N=7 --ltl 'G(P(1).req -> F P(1).wait)' --query 'A[] !(P(1).cs && P(2).cs)'
            check uppaal/csmacd.xta --set N=8 --ltl 'G(Station(1).Start -> F !Station(1).Start)' --query 'A[] true'
            check uppaal/train-gate.xml --set N=5 --ltl 'G(Train(1).Appr -> F Train(1).Cross)'
            check uppaal/fischer.xta --set N=6 --query 'A[] true' --subsumption none --extrapolation lu+ --reduce none
            """;

    private static final int FIRST_JDK_WITH_PROFILES = 25;

    private static final String LINES = """
            check csmacd.tck
            check csmacd.tck --assume 'GF Bus.Idle' --ltl 'G(Station1@begin -> F[<=808] !Station1.Start)'
            check csmacd.tck --ltl 'GF Bus.Idle' --zeno allow --idle never --algorithm ndfs --time-limit 90s
            check fischer.tck --ltl 'G(P1.req -> F P1.wait) & G(P2.req -> P2.req U id == 2)' --algorithm scc
            check fischer.tck --accepting cs1 --zeno allow --idle never --memory-limit 1g
            check fischer.tck --query 'A[] !(cs1 && cs2)' --query 'E<> P1.wait && x1 > 10'
            check fischer.tck --query 'A[] true' --subsumption none --extrapolation lu+ --bounds local --reduce none --threads 1
            check fischer.tck --ltl 'G P1.misspelt'
            check fddi.tck --ltl 'GF Station1@take' --query 'A[] !(token1 && token2)'
            check train-gate.tck
            check uppaal/train-gate.xml
            check uppaal/fischer.xta --set N=2
            check uppaal/csmacd.xta --set N=2
            check csmacd.tck --ltl 'G(Station1.Start -> F !Station1.Start)' --algorithm iterative
            check uppaal/peterson.xml
            translate 'G(a -> F b)'
            """;

    private TrainingRun() {}

    static void run(Path examples) {
        if (Runtime.version().feature() >= FIRST_JDK_WITH_PROFILES) {
            LONGER.lines().forEach(line -> perform(line, examples));
        }
        for (String line : LINES.lines().toList()) {
            perform(line, examples);
            perform(line + " --json", examples);
        }
    }

    private static void perform(String line, Path examples) {
        List<String> words = ShellWords.split(line);
        if (words.get(0).equals("check")) {
            words.set(1, examples.resolve(words.get(1)).toString());
        }
        Main.run(
                words, InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
    }
}
