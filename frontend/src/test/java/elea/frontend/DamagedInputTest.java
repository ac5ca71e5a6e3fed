package elea.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import elea.frontend.source.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Whatever is done to a model, reading it ends in a network or in a diagnostic with a place. */
class DamagedInputTest {
    private static final Pattern WORD = Pattern.compile("\\w+|\\s+|.");
    private static final List<String> MODELS = List.of(XmlTest.MODEL, """
            const int N = 2; typedef int[0,N-1] id_t; typedef scalar[2] s_t; typedef struct { int a; bool b[N]; } R;
            R r[id_t]; s_t s; clock x, y[N]; chan c[N]; urgent broadcast chan u; meta int m; double d;
            chan priority c[0] < default;
            R copy(const R &from, int k) { R to = from; for (i : id_t) to.b[i] = k > i; return to; }
            void reset(clock &z) { do z = 0; while (false); }
            process P(const id_t i, int &v, chan &e) {
                int own = i; state A { y[i] <= N }, B; branchpoint X; commit B; init A;
                trans A -> X { select j : id_t, t : s_t; guard x - y[j] < 3 && (forall (k : id_t) r[k].b[j]) && s == t; sync c[v]!; },
                    X -> B { assign r[i] = copy(r[own], v++), reset(y[v]), m = abs(v) ** 2; }, B -> A { sync e?; };
            }
            Q(const id_t i) = P(i, r[i].a, c[i]);
            system Q;""", """
            system:s
            event:e
            clock:2:x
            int:2:0:3:1:n
            process:P
            location:P:a{initial: : invariant: x[0]<=2 : labels: one,two}
            edge:P:a:a:e{provided: !(n[0]==1) && x[0]-x[1]<3 : do: local i=1; while i>0 do x[i]=x[0]+1; i=i-1 end}
            sync:P@e?
            """);

    @Property(tries = 600, seed = "1")
    void endsInANetworkOrADiagnostic(@ForAll long seed) {
        Random random = new Random(seed);
        String original = MODELS.get(random.nextInt(MODELS.size()));
        List<String> words = new ArrayList<>(
                WORD.matcher(original).results().map(MatchResult::group).toList());
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            words.set(
                    random.nextInt(words.size()),
                    random.nextInt(4) == 0 ? "" : words.get(random.nextInt(words.size())));
        }
        try {
            assertThat(Fixtures.model("model", String.join("", words)).network().processes())
                    .isNotEmpty();
        } catch (InputException refusal) {
            assertThat(refusal.diagnostic().render()).matches("(?s)model:\\d+:\\d+: error: .+");
        }
    }

    @Test
    void theUndamagedModelsAreValid() {
        assertThat(MODELS)
                .allSatisfy(text -> assertThat(
                                Fixtures.model("model", text).network().syncs())
                        .isNotEmpty());
    }
}
