package elea.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import elea.frontend.network.Network;
import elea.frontend.network.Query;
import elea.frontend.network.ScalarSet;
import elea.frontend.source.Source;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UppaalNetworkTest {
    private static Printer read(String text) {
        return new Printer(Fixtures.xta(text));
    }

    @Test
    void freeParametersGiveOneProcessForEachCombination() {
        Network network = Fixtures.xta("""
                process P(const int[1,2] i, const int j, const bool b) { state A; init A; }
                Q(const int[1,2] i, const int[0,1] k) = P(i, 7, k);
                R = P(2, 0, true);
                system Q < R;""").network();
        assertThat(network.processes())
                .extracting(process -> process.name() + "/" + process.priority())
                .containsExactly("Q(1,0)/0", "Q(1,1)/0", "Q(2,0)/0", "Q(2,1)/0", "R/1");
    }

    @Test
    void parametersAreReferencesVariablesOrConstants() {
        Printer model = read("""
                int[0,9] g[2]; clock x;
                process P(int[0,9] &shared, int[0,3] own, int fixed, clock &c) {
                    state A; init A; trans A -> A { guard c < fixed; assign shared = own++; };
                }
                Q = P(g[1], 2, 5, x);
                system Q;""");
        assertThat(model.state()).containsExactly("g[0]:0..9=0", "g[1]:0..9=0", "Q.own:0..3=2");
        assertThat(model.edges()).containsExactly("Q: A -> A tau x<5 g[1]=(Q.own=(Q.own+1), (Q.own-1))");
    }

    @Test
    void aVariableStartsAtTheBoundNearestZeroAndLeavesTheStateIfNothingAssignsIt() {
        Printer model = read(Fixtures.edge(
                "int[2,4] a; int[-4,-2] b; int delay = 7; clock x; void set(int &v) { v = -3; } void f() { set(b); }",
                "guard x <= delay; assign a = 3, f();"));
        assertThat(model.state()).containsExactly("a:2..4=2", "b:-4..-2=-2");
        assertThat(model.edges()).containsExactly("P: A -> B tau x<=7 {a=3; call call b=-3}");
    }

    @Test
    void aMetaVariableJoinsTheStateOnlyIfALaterStepMayUseIt() {
        ParsedModel model = Fixtures.xta("""
                meta int passed, counted, guarded, late, sometimes, tallied; bool v; chan c;
                void maybe() { if (v) return; sometimes = 1; }
                process S() { state A; init A; trans A -> A { sync c!; assign passed = 1, counted++, tallied++, guarded = 1, maybe(); }; }
                process R() { state A; init A; trans A -> A { guard guarded; sync c?; assign v = passed + late + sometimes + tallied, late = 1; }; }
                system S, R;""");
        assertThat(new Printer(model).state())
                .extracting(cell -> cell.substring(0, cell.indexOf(':')))
                .containsExactly("guarded", "late", "sometimes", "tallied", "v");
        assertThat(model.query(Fixtures.text("A[] passed == 0")))
                .singleElement()
                .isInstanceOf(Query.Unsupported.class);
    }

    @Test
    void aSelectionGivesOneEdgeForEachValueThatItsGuardAllows() {
        assertThat(read(Fixtures.edge("int n;", "select i : int[0,2]; guard i != 1; assign n = i;"))
                        .edges())
                .containsExactly("P: A -> B tau () n=0", "P: A -> B tau () n=2");
    }

    @Test
    void binaryChannelsPairDistinctProcessesAndBroadcastsHaveWeakReceivers() {
        assertThat(read("""
                chan a; urgent broadcast chan b;
                chan priority a < default < b;
                process P(const int[0,1] i) { state A; init A; trans A -> A { sync a!; }, -> A { sync a?; }, -> A { sync b?; }; }
                process S() { state A; init A; trans A -> A { sync b!; }, A -> A { sync b?; }; }
                system P, S;""").syncs())
                .containsExactly(
                        "P(0)@a! P(1)@a? priority -1",
                        "P(1)@a! P(0)@a? priority -1",
                        "S@b! [P(0)@b?] [P(1)@b?] urgent priority 1");
    }

    @Test
    void aVaryingChannelGivesOneEdgeForEachCellAndOneForABadIndex() {
        assertThat(read(Fixtures.edge("chan c[3]; int[1,3] n;", "sync c[n]!; assign n = 1;"))
                        .edges())
                .containsExactly(
                        "P: A -> B c[1]! (n==1) n=1",
                        "P: A -> B c[2]! (n==2) n=1",
                        "P: A -> B tau ((n<0)?1:(n>2)) {fail; n=1}");
    }

    @Test
    void theEdgesAroundABranchPointMakeOneStep() {
        assertThat(read("""
                int n; broadcast chan c; const double w = 0.5;
                process P() {
                    state A {; 1:3}, B; branchpoint X; init A;
                    trans A -u-> X { guard n < 2; assign n++; }, X -> A { sync c!; probability w; }, X -> B { assign n = 0; probability 0; };
                }
                system P;""").edges())
                .containsExactly("P: A -> A c! (n<2) n=(n+1)", "P: A -> B tau (n<2) {n=(n+1); n=0}");
    }

    @Test
    void anInvariantMayDependOnIntegers() {
        ParsedModel model = Fixtures.xta("""
                clock x[2]; bool on[2];
                process P() { state A { forall (i : int[0,1]) on[i] imply x[i] <= 3 }; init A; trans A -> A { assign on[0] = true; }; }
                system P;""");
        assertThat(Fixtures.firstInvariant(model)).isEqualTo("(((on[0]?0:1) | x[0]<=3) & ((on[1]?0:1) | x[1]<=3))");
    }

    @Test
    void readsTheOldSyntax() {
        Printer model = read("""
                const N 2, M N + 1; int v := 1; clock x; chan c;
                process P(int r; const a, b; clock t; chan d) {
                    state A { t <= b }; init A;
                    trans A -> A { guard t >= a, r < M; sync d!; assign r := r + 1, t := 0; };
                }
                process Q { state A; init A; trans A -> A { sync c?; }; }
                P1 := P(v, 1, N, x, c);
                system P1, Q;""");
        assertThat(model.edges()).containsExactly("P1: A -> A c! (x>=1 & (v<3)) {v=(v+1); x:=0}", "Q: A -> A c? () {}");
    }

    @Test
    void keepsScalarSets() {
        Network network = Fixtures.xta("""
                typedef scalar[2] id_t; id_t owner; bool wants[id_t];
                process P(id_t id) { clock x; int n; state A; init A; trans A -> A { assign owner = id, wants[id] = true, n = 1; }; }
                system P;""").network();
        ScalarSet set = network.scalarSets().get(0);
        assertThat(set.holders())
                .extracting(cell -> network.integers().get(cell).name())
                .containsExactly("owner");
        assertThat(set.integers())
                .extracting(row -> row.stream()
                        .map(cell -> network.integers().get(cell).name())
                        .toList())
                .containsExactly(List.of("wants[0]", "wants[1]"), List.of("P(0).n", "P(1).n"));
        assertThat(set.clocks()).containsExactly(List.of(0, 1));
        assertThat(set.processes()).containsExactly(List.of(0, 1));
    }

    @Test
    void whatIsOutOfScopeCountsOnlyIfTheSystemUsesIt() {
        assertThat(read("""
                double unused = 0.5; double half(double d) { return d / 2.0; }
                process Unused() { hybrid clock h; state A { h' == 2 }; init A; }
                process P(const double rate) { state A {; rate}; init A; trans A -> A {}; }
                Q = P(0.25);
                system Q;
                progress { 1; } gantt { Q: Q.A -> 0; }""").edges()).containsExactly("Q: A -> A tau () {}");
    }

    @Test
    void constantsCanBeSet() {
        Source source = new Source("m.xta", """
                const int[1,9] N = 2; int v;
                process P(const int[1,N] i) { const int k = 1; clock x; state A; init A; trans A -> A { guard x > k; }; }
                system P;""");
        assertThat(new Printer(Models.parse(source, Map.of("N", 1, "P.k", 8))).edges())
                .containsExactly("P(1): A -> A tau P(1).x>8 {}");
        assertThat(Fixtures.refusal(() -> Models.parse(source, Map.of("k", 1))))
                .isEqualTo("cannot set `k`: the model has no constant of that name; did you mean `P.k`?");
        assertThat(Fixtures.refusal(() -> Models.parse(source, Map.of("N", 10))))
                .isEqualTo("m.xta:1:16: the value 10 is outside the range 1..9 of `N`");
        assertThat(Fixtures.refusal(() -> Models.parse(source, Map.of("v", 1))))
                .isEqualTo(
                        "m.xta:1:27: cannot set `v`: it is not declared `const`; only a constant integer or boolean can be set");
    }
}
