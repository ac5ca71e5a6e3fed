package elea.frontend.language.code;

import elea.frontend.language.symbols.Scope;
import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.ScalarType;
import elea.frontend.language.types.Size;
import elea.frontend.language.types.Type;
import elea.frontend.network.Place;
import elea.frontend.source.InputException;
import elea.frontend.source.Limit;
import elea.frontend.source.Span;
import elea.frontend.syntax.Declaration;
import elea.frontend.syntax.Term;
import elea.frontend.syntax.TypeSyntax;
import elea.frontend.syntax.TypeSyntax.Qualifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Evaluates types, and lays out their cells. */
public final class TypeResolver implements TypeSyntax.Visitor<Value.TypeName> {
    private final Context context;

    private TypeResolver(Context context) {
        this.context = context;
    }

    public static Value.TypeName resolve(Context context, TypeSyntax syntax) {
        return syntax.accept(new TypeResolver(context));
    }

    public static void declare(Context context, Declaration.Typedef typedef) {
        Value.TypeName base = resolve(context, typedef.type());
        for (Declaration.Declarator declarator : typedef.declarators()) {
            refuseInitialiser(declarator, "a type");
            context.scope()
                    .declare(
                            declarator.name(),
                            declarator.dimensions().isEmpty() ? base : of(context, base, declarator));
        }
    }

    /** The type of one declared name: the type of its declaration, under the name's own dimensions. */
    public static Value.TypeName of(Context context, Value.TypeName base, Declaration.Declarator declarator) {
        Type type = base.type();
        refuseEmpty(type, declarator.name());
        for (int i = declarator.dimensions().size() - 1; i >= 0; i--) {
            Type.Range indices = indices(context, declarator.dimensions().get(i), declarator.name());
            refuseEmpty(indices, declarator.name());
            Limit.ARRAY_CELLS.check(indices.count() * Math.max(1, type.size().total()), declarator.name());
            type = Type.Array.of(indices, type);
            Limit.NESTING.check(type.depth(), declarator.name());
        }
        if (base.type() == Type.Simple.VOID) {
            throw new InputException(
                    declarator.name(), declarator.name().quoted() + " cannot be `void`", "only a function can");
        }
        return new Value.TypeName(type, base.constant(), base.meta());
    }

    public static Value.TypeName of(Context context, Declaration.Parameter parameter) {
        return of(context, resolve(context, parameter.type()), parameter.declarator());
    }

    /** The values of a selection, a quantifier or a loop, which are fixed before the model runs. */
    public static Type.Range domain(Context context, Term.Binder binder) {
        List<Place> reads = context.state().constants.parameterReads();
        int before = reads.size();
        Type.Range range = domain(context, binder.type());
        context.state().rangeBounds.addAll(reads.subList(before, reads.size()));
        return range;
    }

    /** A type that a bound variable or an index can range over. */
    public static Type.Range domain(Context context, TypeSyntax syntax) {
        return domain(resolve(context, syntax).type(), syntax.span());
    }

    static Type.Range domain(Type type, Span span) {
        if (type instanceof Type.Range range && range.kind() != Type.Range.Kind.PLAIN) {
            return range;
        }
        throw new InputException(
                span,
                span.quoted() + " has no bounded set of values to range over",
                "use a type such as `int[0,3]`, or a scalar set");
    }

    @Override
    public Value.TypeName plainInt(TypeSyntax.PlainInt syntax) {
        return unqualified(Type.Range.INT);
    }

    @Override
    public Value.TypeName bounded(TypeSyntax.Bounded syntax) {
        return unqualified(Type.Range.of(
                Expressions.constant(context, syntax.min()), Expressions.constant(context, syntax.max())));
    }

    @Override
    public Value.TypeName scalar(TypeSyntax.Scalar syntax) {
        int size = positive(context, syntax.size(), "a scalar set");
        ScalarType scalars = new ScalarType(size, syntax.span());
        context.state().scalars.add(scalars);
        return unqualified(new Type.Range(0, size - 1, Type.Range.Kind.BOUNDED, scalars));
    }

    private static Value.TypeName unqualified(Type type) {
        return new Value.TypeName(type, false, false);
    }

    @Override
    public Value.TypeName named(TypeSyntax.Named syntax) {
        Span name = syntax.span();
        Value found = context.scope().find(name.text());
        if (found instanceof Value.TypeName type) {
            return type;
        }
        throw new InputException(
                name, "there is no type named " + name.quoted(), context.scope().suggest(name.text(), List.of("int")));
    }

    @Override
    public Value.TypeName qualified(TypeSyntax.Qualified syntax) {
        Value.TypeName base = syntax.base().accept(this);
        Set<Qualifier> qualifiers = syntax.qualifiers();
        Type type = base.type();
        boolean urgent = qualifiers.contains(Qualifier.URGENT);
        boolean broadcast = qualifiers.contains(Qualifier.BROADCAST);
        boolean constant = qualifiers.contains(Qualifier.CONST);
        boolean meta = qualifiers.contains(Qualifier.META);
        if (type instanceof Type.Channel channel) {
            type = new Type.Channel(urgent || channel.urgent(), broadcast || channel.broadcast());
        } else if (urgent || broadcast) {
            throw new InputException(syntax.span(), "only a channel can be `urgent` or `broadcast`", null);
        }
        if ((constant || meta) && type.size().clocks() > 0) {
            throw new InputException(syntax.span(), "a clock cannot be `const` or `meta`", null);
        }
        if (qualifiers.contains(Qualifier.HYBRID)) {
            type = Type.Simple.HYBRID;
        }
        // A constant `int` is no part of the state, and UPPAAL lets it have all 32 bits.
        return new Value.TypeName(
                constant && type instanceof Type.Range range && range.kind() == Type.Range.Kind.PLAIN
                        ? Type.Range.WIDE
                        : type,
                constant || base.constant(),
                meta || base.meta());
    }

    @Override
    public Value.TypeName struct(TypeSyntax.Struct syntax) {
        List<Type.Field> fields = new ArrayList<>();
        Scope names = Scope.empty();
        Size size = Size.NONE;
        int depth = 0;
        for (Declaration.Variables group : syntax.fields()) {
            Value.TypeName base = resolve(context, group.type());
            for (Declaration.Declarator field : group.declarators()) {
                refuseInitialiser(field, "a field");
                Value.TypeName type = of(context, base, field);
                names.declare(field.name(), type);
                fields.add(new Type.Field(field.name().text(), type.type(), size));
                size = size.plus(type.type().size());
                depth = Math.max(depth, type.type().depth() + 1);
                Limit.ARRAY_CELLS.check(size.total(), field.name());
                Limit.NESTING.check(depth, field.name());
            }
        }
        return unqualified(new Type.Struct(List.copyOf(fields), size, depth));
    }

    public static void refuseEmpty(Type type, Span name) {
        if (type instanceof Type.Range range && range.count() == 0) {
            throw new InputException(
                    name, "the range " + range.min() + ".." + range.max() + " of " + name.quoted() + " is empty", null);
        }
    }

    static void refuseInitialiser(Declaration.Declarator declarator, String what) {
        if (declarator.initialiser() != null) {
            throw new InputException(declarator.initialiser().span(), what + " cannot have an initial value", null);
        }
    }

    private static Type.Range indices(Context context, Term dimension, Span name) {
        if (dimension instanceof Term.Domain domain) {
            return domain(context, domain.type());
        }
        if (dimension instanceof Term.Name word && context.scope().find(word.text()) instanceof Value.TypeName type) {
            return domain(type.type(), word.span());
        }
        return Type.Range.of(0, positive(context, dimension, name.quoted()) - 1);
    }

    private static int positive(Context context, Term term, String what) {
        int size = Expressions.constant(context, term);
        if (size < 1) {
            throw new InputException(
                    term.span(), "the size of " + what + " is " + size + ", but must be at least 1", null);
        }
        return size;
    }
}
