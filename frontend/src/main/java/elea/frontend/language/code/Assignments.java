package elea.frontend.language.code;

import elea.frontend.analysis.Interval;
import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.Size;
import elea.frontend.language.types.Space;
import elea.frontend.language.types.Type;
import elea.frontend.lowering.ClockSum;
import elea.frontend.lowering.Exprs;
import elea.frontend.lowering.Statements;
import elea.frontend.network.Expr;
import elea.frontend.network.Operator;
import elea.frontend.network.Place;
import elea.frontend.network.Statement;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import elea.frontend.syntax.Feature;
import elea.frontend.syntax.Term;
import java.util.ArrayList;
import java.util.List;

/** Lowers assignments, and the copying and comparing of whole arrays and records. */
public final class Assignments {
    private static final int MOST_UNROLLED = 16;

    private Assignments() {}

    /** An assignment, whose own value is right only if it is {@code wanted}. */
    static Value assign(Context context, Term.Assign term, boolean wanted) {
        Span span = term.span();
        Value target = Expressions.value(context, term.target());
        Value given =
                Values.isReal(target) ? Reals.wanted(context, term.value()) : Expressions.value(context, term.value());
        Statement first = Statement.SKIP;
        if (!(target instanceof Value.Ref)
                && Values.representative(target) instanceof Value.Ref ref
                && ref.type() instanceof Type.Range range) {
            // Several targets would each hold a copy of the expression. Only some of them may be booleans.
            Type any = new Type.Range(range.min(), range.max(), Type.Range.Kind.PLAIN, range.scalars());
            Value.Ref saved = context.state().locals.temporary("value", any, span);
            first = store(context, saved, given, term.value().span(), span);
            given = saved;
        }
        Value source = given;
        return new Value.Sequence(
                first, Values.map(context, target, span, one -> assign(context, term, one, source, wanted)));
    }

    private static Value assign(Context context, Term.Assign term, Value target, Value source, boolean wanted) {
        Span span = term.span();
        Value.Ref ref = writable(context, target, term.target().span(), span);
        Operator operator = term.operator();
        List<Statement> statements = new ArrayList<>();
        if (wanted || (operator != null && Values.runsStatements(ref))) {
            ref = saveIndices(context, ref, statements);
        }
        Value stored = source;
        if (operator != null && !Values.isReal(ref)) {
            Expr operand = Values.integer(context, source, term.value().span());
            stored = Values.isClock(ref) && (operator == Operator.ADD || operator == Operator.SUBTRACT)
                    ? new Value.Clocks(ClockSum.of(ref.place(Space.CLOCK))
                            .combine(operator == Operator.ADD, ClockSum.of(operand), span))
                    : Value.Int.of(Exprs.binary(operator, Values.integer(context, ref, ref.span()), operand, span));
        }
        statements.add(store(context, ref, stored, term.value().span(), span));
        Value result = ref;
        if (!wanted) {
            result = Value.Builtin.NOTHING;
        } else if (term.postfix() && !Values.isReal(ref)) {
            Operator undo = operator == Operator.ADD ? Operator.SUBTRACT : Operator.ADD;
            result = Value.Int.of(Exprs.binary(undo, Values.integer(context, ref, ref.span()), Exprs.of(1), span));
        }
        return new Value.Sequence(Statements.block(statements), result);
    }

    /** Refuses a target that cannot be changed, and reports the change of one that can. */
    static Value.Ref writable(Context context, Value target, Span targetSpan, Span span) {
        if (!(target instanceof Value.Ref ref)) {
            throw Values.mismatch(target, "a variable", targetSpan);
        }
        if (!ref.writable()) {
            throw new InputException(targetSpan, targetSpan.quoted() + " is constant, and cannot be changed", null);
        }
        for (Space space : List.of(Space.INTEGER, Space.CLOCK, Space.REAL)) {
            if (ref.type().size().in(space) > 0) {
                context.write(ref.place(space).variable(), span);
            }
        }
        return ref;
    }

    /** Gives a variable a value, which was written at {@code from}. */
    public static Statement store(Context context, Value.Ref target, Value source, Span from, Span span) {
        Type type = target.type();
        if (type instanceof Type.Range range) {
            Expr value = Values.element(context, source, range.scalars(), from);
            return new Statement.Assign(
                    target.place(Space.INTEGER),
                    range.kind() == Type.Range.Kind.BOOL ? Exprs.truth(value) : value,
                    span);
        }
        if (Values.isReal(type)) {
            return Reals.store(context, target, source, from);
        }
        if (type == Type.Simple.STRING || type.size().channels() > 0) {
            throw Values.mismatch(target, "something that can be assigned", target.span());
        }
        if (type == Type.Simple.CLOCK && !Values.isClock(Values.representative(source))) {
            return setClock(context, target, source, from, span);
        }
        Value done = Values.map(
                context,
                source,
                span,
                one -> new Value.Sequence(
                        type == Type.Simple.CLOCK
                                ? setClock(context, target, one, from, span)
                                : copy(context, target, checkShape(type, one, from), span),
                        Value.Builtin.NOTHING));
        if (type.size().reals() > 0) {
            Reals.copy(context, target, source instanceof Value.Ref ref ? ref : null);
        }
        return Values.effect(context, done, span);
    }

    /** Whether two arrays or records are equal. */
    static Value same(Context context, Value left, Value right, Term.Binary term) {
        if (!(left instanceof Value.Ref a) || !a.type().size().isData()) {
            throw Values.mismatch(
                    left, "a value that can be compared", term.left().span());
        }
        if (a.type().size().reals() > 0) {
            throw new UnsupportedFeature(Feature.DOUBLE, term.span());
        }
        Value.Ref b = checkShape(a.type(), right, term.right().span());
        List<Statement> first = new ArrayList<>();
        Value.Ref x = Values.runsStatements(a) ? saveIndices(context, a, first) : a;
        Value.Ref y = Values.runsStatements(b) ? saveIndices(context, b, first) : b;
        List<Expr> cells = new ArrayList<>();
        context.state().countTerms(a.type().size().integers(), term.span());
        for (int i = 0; i < a.type().size().integers(); i++) {
            cells.add(Exprs.binary(Operator.EQUAL, cell(x, i).read(), cell(y, i).read(), term.span()));
        }
        return Value.Int.of(Exprs.sequence(Statements.block(first), Exprs.junction(true, cells)));
    }

    /** Refuses all but a variable of the same shape as a type. */
    public static Value.Ref checkShape(Type type, Value value, Span span) {
        if (value instanceof Value.Ref ref && type.matches(ref.type())) {
            return ref;
        }
        boolean alike = value instanceof Value.Ref ref && ref.type().describe().equals(type.describe());
        throw Values.mismatch(
                value,
                alike ? "one of another type" : type instanceof Type.Range ? "a variable" : type.describe(),
                span);
    }

    /** A variable as a reference parameter of a type sees it. A hybrid clock stays one, though a clock is asked for. */
    public static Value.Ref asParameter(Value.Ref ref, Type type, Span span) {
        return ref.part(type.size().equals(ref.type().size()) ? type : ref.type(), Size.NONE, span);
    }

    /** Whether a value lies outside a range; false at once if it never can. */
    public static Expr outside(Expr value, int low, int high, Span span) {
        if (Interval.of(value).within(low, high)) {
            return Expr.FALSE;
        }
        return Exprs.junction(
                false,
                List.of(
                        Exprs.binary(Operator.LESS, value, Exprs.of(low), span),
                        Exprs.binary(Operator.GREATER, value, Exprs.of(high), span)));
    }

    public static Statement indexFault(int low, int high, Span span) {
        return new Statement.Fail("an index of " + span.quoted() + " is outside the range " + low + ".." + high, span);
    }

    /** The same place, with its indices evaluated once and for all by the statements that this adds. */
    private static Value.Ref saveIndices(Context context, Value.Ref ref, List<Statement> statements) {
        List<Value.Ref.Index> indices = new ArrayList<>();
        for (Value.Ref.Index index : ref.indices()) {
            Value.Ref saved = context.state().locals.temporary("index " + indices.size(), Type.Range.WIDE, ref.span());
            statements.add(new Statement.Assign(saved.place(Space.INTEGER), index.value(), ref.span()));
            indices.add(new Value.Ref.Index(saved.read(), index.low(), index.high(), index.stride()));
        }
        return ref.with(indices);
    }

    private static Statement setClock(Context context, Value.Ref target, Value source, Span from, Span span) {
        ClockSum sum = Values.clockSum(context, source, from);
        if (sum.minus() != null) {
            throw Values.misplacedClock(context, sum.minus().span());
        }
        return Statements.setClock(target.place(Space.CLOCK), sum.plus(), sum.offset(), span);
    }

    private static Statement copy(Context context, Value.Ref target, Value.Ref source, Span span) {
        if (target.type().size().clocks() != source.type().size().clocks()) {
            throw new UnsupportedFeature(Feature.HYBRID, source.span());
        }
        List<Statement> statements = new ArrayList<>();
        Value.Ref to = saveIndices(context, target, statements);
        Value.Ref from = saveIndices(context, source, statements);
        Type type = to.type();
        // The analyses of clocks are most exact on fixed cells, so no loop copies those.
        if (!(type instanceof Type.Array array)
                || type.size().integers() <= MOST_UNROLLED
                || type.size().clocks() > 0) {
            context.state()
                    .countTerms(type.size().integers() + (long) type.size().clocks(), span);
            for (int i = 0; i < type.size().clocks(); i++) {
                statements.add(Statements.setClock(clock(to, i), clock(from, i), Exprs.of(0), span));
            }
            for (int i = 0; i < type.size().integers(); i++) {
                statements.add(new Statement.Assign(
                        cell(to, i).place(Space.INTEGER), cell(from, i).read(), span));
            }
            return Statements.block(statements);
        }
        Type.Array flat = Type.Array.of(Type.Range.of(0, (int) array.indices().count() - 1), array.element());
        Value.Ref counter = context.state().locals.temporary("copied " + type.depth(), Type.Range.WIDE, span);
        Statement element = copy(
                context,
                Names.element(to, flat, counter.read(), to.span()),
                Names.element(from, flat, counter.read(), from.span()),
                span);
        statements.add(count(counter, flat.indices(), element, span));
        return Statements.block(statements);
    }

    /** Runs a statement for each value of a range, in a counter that can also hold the value after the last. */
    static Statement count(Value.Ref counter, Type.Range range, Statement body, Span span) {
        Place place = counter.place(Space.INTEGER);
        Statement next =
                new Statement.Assign(place, Exprs.binary(Operator.ADD, counter.read(), Exprs.of(1), span), span);
        Expr more = Exprs.binary(Operator.AT_MOST, counter.read(), Exprs.of(range.max()), span);
        return Statements.block(List.of(
                new Statement.Assign(place, Exprs.of(range.min()), span),
                Statements.loop(more, Statements.block(List.of(body, next)), span)));
    }

    private static Place clock(Value.Ref whole, int offset) {
        return whole.part(Type.Simple.CLOCK, new Size(0, offset, 0, 0), whole.span())
                .place(Space.CLOCK);
    }

    private static Value.Ref cell(Value.Ref whole, int offset) {
        return whole.part(Type.Range.WIDE, new Size(offset, 0, 0, 0), whole.span());
    }
}
