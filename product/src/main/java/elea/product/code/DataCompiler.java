package elea.product.code;

import elea.frontend.network.Expr;
import elea.frontend.network.Place;
import elea.frontend.network.Procedure;
import elea.frontend.network.Statement;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Emits the code of the data language. That of an expression pushes its value, and that of a statement pushes nothing. */
final class DataCompiler implements Expr.Visitor<Void>, Statement.Visitor<Void> {
    private final Compiler out;
    private final Layout layout;
    private final IdentityHashMap<Procedure, Integer> procedures = new IdentityHashMap<>();

    DataCompiler(Compiler out, Layout layout) {
        this.out = out;
        this.layout = layout;
    }

    @Override
    public Void constant(Expr.Constant constant) {
        out.emit(Op.PUSH, constant.value());
        return null;
    }

    @Override
    public Void read(Expr.Read read) {
        if (read.place().indices().isEmpty()) {
            out.emit(Op.LOAD, read.place().base());
        } else {
            address(read.place(), read.place().base());
            out.emit(Op.LOAD_AT);
        }
        return null;
    }

    @Override
    public Void binary(Expr.Binary binary) {
        binary.left().accept(this);
        binary.right().accept(this);
        out.emit(Op.BINARY, Machine.OPERATORS.indexOf(binary.operator()), out.site(binary));
        return null;
    }

    @Override
    public Void conditional(Expr.Conditional conditional) {
        conditional.test().accept(this);
        int otherwise = out.jump(Op.JUMP_IF_ZERO);
        conditional.then().accept(this);
        int end = out.jump(Op.JUMP);
        out.land(otherwise);
        conditional.otherwise().accept(this);
        out.land(end);
        return null;
    }

    @Override
    public Void sequence(Expr.Sequence sequence) {
        sequence.first().accept(this);
        sequence.value().accept(this);
        return null;
    }

    @Override
    public Void at(Expr.At at) {
        out.emit(Op.MEMBER, layout.locationCell(at.process()), out.set(at.locations()));
        return null;
    }

    @Override
    public Void took(Expr.Took took) {
        out.emit(Op.MEMBER, layout.eventCell(took.process()), out.set(took.events()));
        return null;
    }

    @Override
    public Void assign(Statement.Assign assign) {
        address(assign.target(), assign.target().base());
        assign.value().accept(this);
        out.emit(Op.STORE, out.site(assign));
        return null;
    }

    @Override
    public Void setClock(Statement.SetClock set) {
        clockAddress(set.target());
        clockAddress(set.source());
        set.offset().accept(this);
        out.emit(Op.SET_CLOCK, out.site(set));
        return null;
    }

    @Override
    public Void clear(Statement.Clear clear) {
        out.emit(Op.CLEAR, clear.local().first(), clear.local().cells().size());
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
        int otherwise = out.jump(Op.JUMP_IF_ZERO);
        branch.then().accept(this);
        int end = out.jump(Op.JUMP);
        out.land(otherwise);
        branch.otherwise().accept(this);
        out.land(end);
        return null;
    }

    @Override
    public Void whileLoop(Statement.While loop) {
        int start = out.position();
        loop.test().accept(this);
        int end = out.jump(Op.JUMP_IF_ZERO);
        loop.body().accept(this);
        out.emit(Op.LOOP, out.site(loop), start);
        out.land(end);
        return null;
    }

    @Override
    public Void call(Statement.Call call) {
        out.emit(Op.CALL, entry(call.procedure()));
        return null;
    }

    @Override
    public Void returning(Statement.Return exit) {
        out.emit(Op.RETURN);
        return null;
    }

    @Override
    public Void fail(Statement.Fail fail) {
        out.emit(Op.FAIL, out.site(fail));
        return null;
    }

    /** Pushes the number of a clock; 0 for no place. */
    void clockAddress(@Nullable Place place) {
        if (place == null) {
            out.emit(Op.PUSH, 0);
        } else {
            address(place, Compiler.clock(place));
        }
    }

    private void address(Place place, int base) {
        out.emit(Op.PUSH, base);
        for (Place.Index index : place.indices()) {
            index.value().accept(this);
            out.emit(Op.INDEX, index.low(), index.high(), index.stride(), out.site(place));
        }
    }

    /** Compiles a procedure where it is first called, with a jump around it. */
    private int entry(Procedure procedure) {
        Integer known = procedures.get(procedure);
        if (known != null) {
            return known;
        }
        int around = out.jump(Op.JUMP);
        int entry = out.position();
        procedure.body().accept(this);
        out.emit(Op.RETURN);
        out.land(around);
        procedures.put(procedure, entry);
        return entry;
    }
}
