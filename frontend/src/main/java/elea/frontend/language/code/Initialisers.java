package elea.frontend.language.code;

import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.Size;
import elea.frontend.language.types.Space;
import elea.frontend.language.types.Type;
import elea.frontend.lowering.Statements;
import elea.frontend.network.Statement;
import elea.frontend.network.Variable;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import elea.frontend.source.Suggestions;
import elea.frontend.syntax.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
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
        boolean local = target.type().size().isOnlyReal()
                && target.place(Space.REAL).variable().kind() == Variable.Kind.LOCAL;
        if (target.type() == Type.Simple.STRING) {
            return Statement.SKIP;
        }
        return target.type().size().isOnlyReal() && !local
                ? reals(context, target, () -> spread(context, target, value))
                : spread(context, target, value);
    }

    /** Initialises cells that a network does not have. What cannot be computed counts only if it is needed. */
    public static Statement reals(Context context, Value.Ref target, Runnable initialiser) {
        if (context.state().reals.initialises(target)) {
            try {
                initialiser.run();
            } catch (UnsupportedFeature | InputException unknown) {
                Reals.copy(context, target, null);
            }
        }
        return Statement.SKIP;
    }

    private static Statement spread(Context context, Value.Ref target, Term value) {
        return value instanceof Term.Braces braces
                ? target.type().accept(new Initialisers(context, target, braces))
                : single(context, target, value);
    }

    private static Statement single(Context context, Value.Ref target, Term value) {
        return Assignments.store(
                context, target, Expressions.valueFor(context, target.type(), value), value.span(), value.span());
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
        if (!braces.fields().isEmpty()) {
            throw new InputException(
                    braces.fields().get(Collections.min(braces.fields().keySet())),
                    "the elements of an array have no names",
                    "list their values in order");
        }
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
        int[] positions = positions(struct);
        for (Type.Field field : struct.fields()) {
            parts.add(part(positions[parts.size()], field.type(), field.offset()));
        }
        return Statements.block(parts);
    }

    /** The item of each field. An item without a name is for the field after that of the item before it. */
    private int[] positions(Type.Struct struct) {
        List<String> names = new ArrayList<>();
        for (Type.Field field : struct.fields()) {
            names.add(field.name());
        }
        int[] positions = new int[names.size()];
        Arrays.fill(positions, -1);
        int field = -1;
        for (int i = 0; i < positions.length; i++) {
            Span name = braces.fields().get(i);
            field = name == null ? field + 1 : names.indexOf(name.text());
            if (name != null && field < 0) {
                throw new InputException(
                        name, "the record has no field " + name.quoted(), Suggestions.didYouMean(name.text(), names));
            }
            Span item = name != null ? name : braces.items().get(i).span();
            if (field == positions.length) {
                throw new InputException(
                        item, "no field follows `" + names.get(field - 1) + "`", "name the field of this value");
            }
            if (positions[field] >= 0) {
                throw new InputException(item, "the field `" + names.get(field) + "` is given two values", null);
            }
            positions[field] = i;
        }
        return positions;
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
