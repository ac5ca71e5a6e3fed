package elea.frontend.language.code;

import elea.frontend.language.symbols.Symbols;
import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.Size;
import elea.frontend.language.types.Type;
import elea.frontend.network.Expr;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import elea.frontend.source.Suggestions;
import elea.frontend.syntax.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves names, fields and indices. */
public final class Names {
    private Names() {}

    static Value name(Context context, Term.Name name) {
        Value value = context.scope().find(name.text());
        if (value == null) {
            value = context.state().symbols.processes().get(name.text());
        }
        if (value == null) {
            throw unknown(context, name);
        }
        boolean deadlock = name.text().equals("deadlock");
        ElaborationState.Mode mode = context.state().mode;
        if (deadlock && value instanceof Value.Truth && mode != ElaborationState.Mode.QUERY) {
            throw new InputException(name.span(), "`deadlock` can be used only in a query", "ask `A[] not deadlock`");
        }
        if (deadlock && !(value instanceof Value.Truth) && mode == ElaborationState.Mode.QUERY) {
            value = new Value.Ambiguous(List.of("a name of the model", "the test for a deadlock"));
        }
        return use(value, name.span());
    }

    static Value member(Context context, Term.Member member) {
        Symbols symbols = context.state().symbols;
        String path = symbols.dotted() ? path(member) : null;
        if (path != null) {
            return dotted(context, new Term.Name(path, member.span()));
        }
        Value owner = subject(context, member.owner());
        return Values.map(context, owner, member.span(), one -> {
            if (one instanceof Value.Instance process) {
                return ProcessNames.member(process, member.field(), member.span());
            }
            if (one instanceof Value.Ref ref && ref.type() instanceof Type.Struct struct) {
                return field(ref, struct, member);
            }
            throw Values.mismatch(one, "a record or a process", member.owner().span());
        });
    }

    /** What stands before {@code .}, {@code @} or {@code (}, where a process goes before a variable of its name. */
    static Value subject(Context context, Term term) {
        Symbols symbols = context.state().symbols;
        String path = symbols.dotted() || term instanceof Term.Name ? path(term) : null;
        Value process = path == null ? null : symbols.processes().get(path);
        return process != null ? process : Expressions.value(context, term);
    }

    static Value index(Context context, Value array, Span arraySpan, Term index, Span span) {
        Value position = Expressions.value(context, index);
        return Values.map(context, array, span, one -> {
            if (one instanceof Value.Ref ref && ref.type() instanceof Type.Array type) {
                return element(
                        ref,
                        type,
                        Values.element(context, position, type.indices().scalars(), index.span()),
                        span);
            }
            // In TChecker's models, every variable is an array.
            if (one instanceof Value.Ref ref
                    && context.state().symbols.dotted()
                    && !arraySpan.text().endsWith("]")) {
                Type.Array single = Type.Array.of(Type.Range.of(0, 0), ref.type());
                return element(ref, single, Values.integer(context, position, index.span()), span);
            }
            throw Values.mismatch(one, "an array", arraySpan);
        });
    }

    static Value.Ref element(Value.Ref array, Type.Array type, Expr index, Span span) {
        Type.Range range = type.indices();
        Size stride = type.element().size();
        if (index instanceof Expr.Constant at && at.value() >= range.min() && at.value() <= range.max()) {
            return array.part(type.element(), stride.times(at.value() - range.min()), span);
        }
        List<Value.Ref.Index> indices = new ArrayList<>(array.indices());
        indices.add(new Value.Ref.Index(index, range.min(), range.max(), stride));
        return array.part(type.element(), Size.NONE, span).with(indices);
    }

    /** The same place, whose indices have to be constant and in range. */
    public static Value.Ref fixed(Context context, Value.Ref ref) {
        Value.Ref fixed = ref.with(List.of());
        for (Value.Ref.Index index : ref.indices()) {
            int value = context.state().constants.value(index.value(), ref.span());
            if (value < index.low() || value > index.high()) {
                throw new InputException(
                        ref.span(),
                        "the index " + value + " of " + ref.span().quoted() + " is outside the range " + index.low()
                                + ".." + index.high(),
                        null);
            }
            fixed = fixed.part(ref.type(), index.stride().times(value - index.low()), ref.span());
        }
        return fixed;
    }

    /** The value of a symbol, at a place where it is used. */
    static Value use(Value value, Span span) {
        if (value instanceof Value.Ambiguous several) {
            throw new InputException(
                    span,
                    span.quoted() + " is ambiguous: it could be " + Suggestions.either(several.meanings()),
                    "rename one of them in the model");
        }
        if (value instanceof Value.Unsupported unsupported) {
            throw new UnsupportedFeature(unsupported.feature(), span);
        }
        return value instanceof Value.Ref ref ? ref.at(span) : value;
    }

    private static Value field(Value.Ref record, Type.Struct struct, Term.Member member) {
        List<String> names = new ArrayList<>();
        for (Type.Field field : struct.fields()) {
            if (field.name().equals(member.field().text())) {
                return record.part(field.type(), field.offset(), member.span());
            }
            names.add(field.name());
        }
        throw new InputException(
                member.field().span(),
                "the record " + member.owner().span().quoted() + " has no field "
                        + member.field().span().quoted(),
                Suggestions.didYouMean(member.field().text(), names));
    }

    /** Looks a word with dots up as a whole, and blames a miss on the longest process name that it starts with. */
    private static Value dotted(Context context, Term.Name word) {
        String text = word.text();
        if (context.scope().find(text) == null) {
            for (int dot = text.lastIndexOf('.'); dot > 0; dot = text.lastIndexOf('.', dot - 1)) {
                if (context.state().symbols.processes().get(text.substring(0, dot)) instanceof Value.Instance process) {
                    String rest = text.substring(dot + 1);
                    Span span = new Span(
                            word.span().source(),
                            word.span().end() - rest.length(),
                            word.span().end());
                    return ProcessNames.member(process, new Term.Name(rest, span), word.span());
                }
            }
        }
        return name(context, word);
    }

    /** The text of a term that is only names and dots, or null. */
    private static @Nullable String path(Term term) {
        if (term instanceof Term.Member member) {
            String owner = path(member.owner());
            return owner == null ? null : owner + "." + member.field().text();
        }
        return term instanceof Term.Name name ? name.text() : null;
    }

    private static InputException unknown(Context context, Term.Name name) {
        Symbols symbols = context.state().symbols;
        String help = ProcessNames.owners(symbols, name.text());
        if (help == null) {
            help = context.scope().suggest(name.text(), symbols.processes().keySet());
        }
        if (context.state().mode == ElaborationState.Mode.MODEL) {
            if (name.text().equals("break") || name.text().equals("continue")) {
                help = "UPPAAL's loops have no `" + name.text() + "`; use the loop's condition, or `return`";
            }
            return new InputException(name.span(), name.span().quoted() + " is not declared", help);
        }
        return new InputException(
                name.span(),
                "the model has no process, " + (symbols.dotted() ? "label, " : "") + "variable or clock named "
                        + name.span().quoted(),
                help != null ? help : ProcessNames.nearMembers(symbols, name.text()));
    }
}
