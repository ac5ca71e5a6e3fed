package elea.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs typical command lines and drops their answers. The launcher does this once after a build, while the JVM records
 * the classes that are used; later starts map them from that archive.
 */
final class Rehearsal {
    /** The system property that asks for a rehearsal. Its value is the folder of the examples. */
    static final String PROPERTY = "elea.rehearse";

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
            translate 'G(a -> F b)'
            """;

    private Rehearsal() {}

    static void run(Path examples) {
        for (String line : LINES.lines().toList()) {
            List<String> words = ShellWords.split(line);
            if (words.get(0).equals("check")) {
                words.set(1, examples.resolve(words.get(1)).toString());
            }
            perform(words);
            words.add("--json");
            perform(words);
        }
    }

    private static void perform(List<String> words) {
        Main.run(
                words, InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
    }
}
