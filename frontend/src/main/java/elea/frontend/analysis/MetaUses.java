package elea.frontend.analysis;

import elea.frontend.network.Expr;
import elea.frontend.network.Place;
import elea.frontend.network.Procedure;
import elea.frontend.network.Statement;
import elea.frontend.network.Variable;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * How a piece of an update uses the cells of {@code meta} variables. Visiting code appends it to the piece.
 *
 * <p>An assignment such as {@code m = m + 1} is a <em>statistic</em>: its old value feeds nothing but the variable
 * itself. Keeping it would make the state space infinite, so it is taken to neither read nor write the variable. Any
 * other read of the value then still counts.
 */
final class MetaUses implements Expr.Visitor<Void>, Statement.Visitor<Void> {
    private final Map<Procedure, MetaUses> procedures;

    /** May be read before the piece writes them, other than by their statistics. */
    private final BitSet exposed = new BitSet();

    /** Written on every path. */
    private final BitSet written = new BitSet();

    /** Read anywhere, other than by their statistics. */
    private final BitSet used = new BitSet();

    /** Read where the value may decide whether there is a run-time error. */
    private final BitSet checked = new BitSet();

    /** May be read by a statistic with an index before the piece writes them, which may move them to any other cell. */
    private final Map<Variable, BitSet> moved = new HashMap<>();

    private boolean returns;

    /** Takes a cache that all pieces of one network share. */
    MetaUses(Map<Procedure, MetaUses> procedures) {
        this.procedures = procedures;
    }

    /** The cells whose old values matter, if the piece is a whole step. */
    BitSet liveBeforeStep() {
        BitSet live = (BitSet) exposed.clone();
        for (Map.Entry<Variable, BitSet> entry : moved.entrySet()) {
            if (used.intersects(cells(entry.getKey()))) {
                live.or(entry.getValue());
            }
        }
        return live;
    }

    /** Appends a piece. */
    void then(MetaUses next) {
        thenPerhaps(next);
        written.or(next.written);
    }

    /** Appends a piece that may be skipped. */
    void thenPerhaps(MetaUses next) {
        exposed.or(unwritten(next.exposed));
        for (Map.Entry<Variable, BitSet> entry : next.moved.entrySet()) {
            move(entry.getKey(), entry.getValue());
        }
        used.or(next.used);
        checked.or(next.checked);
        returns |= next.returns;
    }

    /** The piece that runs either this one or the other. */
    MetaUses or(MetaUses other) {
        MetaUses either = new MetaUses(procedures);
        either.thenPerhaps(this);
        either.thenPerhaps(other);
        either.written.or(written);
        either.written.and(other.written);
        return either;
    }

    @Override
    public Void assign(Statement.Assign assign) {
        Place target = assign.target();
        indices(target);
        MetaUses value = of(assign.value());
        BitSet own = cells(target);
        if (value.exposed.intersects(own)
                && !written.intersects(own)
                && !value.checked.intersects(own)
                && mayBeStatistic(assign)) {
            if (!target.indices().isEmpty()) {
                BitSet sources = (BitSet) value.exposed.clone();
                sources.and(own);
                move(target.variable(), sources);
            }
            value.exposed.andNot(own);
            value.used.andNot(own);
            thenPerhaps(value);
        } else {
            thenPerhaps(value);
            if (target.indices().isEmpty()) {
                written.or(own);
            }
        }
        return null;
    }

    /** Each step starts a statistic anew, which must not take it out of a range that its true value would stay in. */
    private static boolean mayBeStatistic(Statement.Assign assign) {
        Variable variable = assign.target().variable();
        Variable.Cell cell = variable.cells().get(assign.target().offset());
        boolean wide = cell.min() <= Short.MIN_VALUE && cell.max() >= Short.MAX_VALUE;
        return !Operands.runStatements(assign.value())
                && (wide || Interval.withInitial(variable, assign.value()).within(cell.min(), cell.max()));
    }

    @Override
    public Void setClock(Statement.SetClock set) {
        indices(set.target());
        if (set.source() != null) {
            indices(set.source());
        }
        return set.offset().accept(this);
    }

    @Override
    public Void clear(Statement.Clear clear) {
        return null;
    }

    @Override
    public Void block(Statement.Block block) {
        for (Statement part : block.statements()) {
            part.accept(this);
        }
        return null;
    }

    @Override
    public Void ifElse(Statement.If branch) {
        branch.test().accept(this);
        then(of(branch.then()).or(of(branch.otherwise())));
        return null;
    }

    @Override
    public Void whileLoop(Statement.While loop) {
        loop.test().accept(this);
        thenPerhaps(of(loop.body()));
        return null;
    }

    @Override
    public Void call(Statement.Call call) {
        MetaUses body = procedures.get(call.procedure());
        if (body == null) {
            body = of(call.procedure().body());
            if (body.returns) {
                body.written.clear();
                body.returns = false;
            }
            procedures.put(call.procedure(), body);
        }
        then(body);
        return null;
    }

    @Override
    public Void returning(Statement.Return exit) {
        returns = true;
        return null;
    }

    @Override
    public Void fail(Statement.Fail fail) {
        return null;
    }

    @Override
    public Void constant(Expr.Constant constant) {
        return null;
    }

    @Override
    public Void read(Expr.Read read) {
        indices(read.place());
        BitSet cells = cells(read.place());
        used.or(cells);
        exposed.or(unwritten(cells));
        return null;
    }

    @Override
    public Void binary(Expr.Binary binary) {
        binary.left().accept(this);
        evaluate(binary.right(), Faults.possibleAt(binary));
        return null;
    }

    @Override
    public Void conditional(Expr.Conditional conditional) {
        MetaUses test = of(conditional.test());
        if (!test.used.isEmpty()
                && (Faults.possibleIn(conditional.then()) || Faults.possibleIn(conditional.otherwise()))) {
            test.checked.or(test.used);
        }
        then(test);
        thenPerhaps(of(conditional.then()).or(of(conditional.otherwise())));
        return null;
    }

    @Override
    public Void sequence(Expr.Sequence sequence) {
        sequence.first().accept(this);
        return sequence.value().accept(this);
    }

    @Override
    public Void at(Expr.At at) {
        return null;
    }

    @Override
    public Void took(Expr.Took took) {
        return null;
    }

    private void indices(Place place) {
        for (Place.Index index : place.indices()) {
            evaluate(index.value(), true);
        }
    }

    private void evaluate(Expr expr, boolean decidesFault) {
        MetaUses uses = of(expr);
        if (decidesFault) {
            uses.checked.or(uses.used);
        }
        then(uses);
    }

    private void move(Variable variable, BitSet sources) {
        moved.computeIfAbsent(variable, k -> new BitSet()).or(unwritten(sources));
    }

    private BitSet unwritten(BitSet cells) {
        BitSet rest = (BitSet) cells.clone();
        rest.andNot(written);
        return rest;
    }

    private MetaUses of(Expr expr) {
        MetaUses uses = new MetaUses(procedures);
        expr.accept(uses);
        return uses;
    }

    private MetaUses of(Statement statement) {
        MetaUses uses = new MetaUses(procedures);
        statement.accept(uses);
        return uses;
    }

    /** The cells of {@code meta} variables that a place may be. */
    static BitSet cells(Place place) {
        if (!place.indices().isEmpty()) {
            return cells(place.variable());
        }
        BitSet cells = new BitSet();
        if (place.variable().kind() == Variable.Kind.META) {
            cells.set(place.base());
        }
        return cells;
    }

    static BitSet cells(Variable variable) {
        BitSet cells = new BitSet();
        if (variable.kind() == Variable.Kind.META) {
            cells.set(variable.first(), variable.first() + variable.cells().size());
        }
        return cells;
    }
}
