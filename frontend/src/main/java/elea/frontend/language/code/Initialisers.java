package elea.frontend.language.code;

import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.Size;
import elea.frontend.language.types.Type;
import elea.frontend.lowering.Statements;
import elea.frontend.network.Statement;
import elea.frontend.source.InputException;
import elea.frontend.syntax.Term;
import java.util.ArrayList;
import java.util.List;

/** Lowers initial values. As a visitor, it spreads a list in braces over the parts of its target. */
public final class Initialisers implements Type.Visitor<Statement> {
    private final Context context;
    private final Value.Ref target;
    private final Term.Braces braces;

    private Initialisers(Context context, Value.Ref target, Term.Braces braces) {
        this.context = context;
        this.target = target;
        this.braces = braces;
    }

    /** Gives a variable the value of an initialiser, which may be a list in braces. */
    public static Statement lower(Context context, Value.Ref target, Term value) {
        if (target.type().size().isOnlyReal()) {
            return Statement.SKIP;
        }
        return value instanceof Term.Braces braces
                ? target.type().accept(new Initialisers(context, target, braces))
                : single(context, target, value);
    }

    private static Statement single(Context context, Value.Ref target, Term value) {
        return Assignments.store(context, target, Expressions.value(context, value), value.span(), value.span());
    }

    @Override
    public Statement range(Type.Range range) {
        return single(context, target, braces);
    }

    @Override
    public Statement channel(Type.Channel channel) {
        return single(context, target, braces);
    }

    @Override
    public Statement simple(Type.Simple simple) {
        return single(context, target, braces);
    }

    @Override
    public Statement array(Type.Array array) {
        checkCount(array.indices().count());
        List<Statement> parts = new ArrayList<>();
        for (int i = 0; i < braces.items().size(); i++) {
            parts.add(part(i, array.element(), array.element().size().times(i)));
        }
        return Statements.block(parts);
    }

    @Override
    public Statement struct(Type.Struct struct) {
        checkCount(struct.fields().size());
        List<Statement> parts = new ArrayList<>();
        for (Type.Field field : struct.fields()) {
            parts.add(part(parts.size(), field.type(), field.offset()));
        }
        return Statements.block(parts);
    }

    private Statement part(int position, Type type, Size offset) {
        return lower(
                context,
                target.part(type, offset, target.span()),
                braces.items().get(position));
    }

    private void checkCount(long count) {
        if (count != braces.items().size()) {
            throw new InputException(
                    braces.span(),
                    target.span().quoted() + " needs " + count + " values here, but is given "
                            + braces.items().size(),
                    null);
        }
    }
}
