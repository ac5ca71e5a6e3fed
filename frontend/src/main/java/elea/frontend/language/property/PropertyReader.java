package elea.frontend.language.property;

import elea.frontend.language.code.Context;
import elea.frontend.language.code.Effects;
import elea.frontend.language.code.ElaborationState;
import elea.frontend.language.code.Expressions;
import elea.frontend.language.code.Locals;
import elea.frontend.language.code.RealVariables;
import elea.frontend.language.code.TypeResolver;
import elea.frontend.language.code.UnsupportedFeature;
import elea.frontend.language.symbols.Predefined;
import elea.frontend.language.symbols.Scope;
import elea.frontend.language.symbols.Symbols;
import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.Type;
import elea.frontend.lowering.Exprs;
import elea.frontend.network.Expr;
import elea.frontend.network.Query;
import elea.frontend.network.Vocabulary;
import elea.frontend.source.Diagnostic;
import elea.frontend.source.InputException;
import elea.frontend.source.Limit;
import elea.frontend.source.Span;
import elea.frontend.source.UnsupportedProperty;
import elea.frontend.syntax.Feature;
import elea.frontend.syntax.Syntax;
import elea.frontend.syntax.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads the queries and the LTL atoms of a model of any format. It may be used from several threads. */
public final class PropertyReader implements Vocabulary {
    private final Symbols symbols;
    private final Locals locals;
    private final Scope scope;
    private final RealVariables reals;

    /** For a model without functions. */
    public PropertyReader(Symbols symbols) {
        this(symbols, Locals.none(), symbols.globals(), new RealVariables());
    }

    public PropertyReader(Symbols symbols, Locals locals, Scope scope, RealVariables reals) {
        this.reals = reals;
        this.symbols = symbols;
        this.locals = locals;
        this.scope = scope;
    }

    @Override
    public boolean declares(String word) {
        for (int end = word.length(); end > 0; end = word.lastIndexOf('.', end - 1)) {
            String start = word.substring(0, end);
            Value value = scope.find(start);
            if (symbols.processes().containsKey(start) || (value != null && !Predefined.isRare(value))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Expr atom(Span text) {
        Span word = text.strip();
        // A label may be any text, so the whole is tried as a name before it is parsed.
        Term term = symbols.dotted() && scope.find(word.text()) != null
                ? new Term.Name(word.text(), word)
                : Syntax.expression(text);
        return inScope(() -> {
            Expr atom = Expressions.integer(context(ElaborationState.Mode.ATOM), term);
            atom.accept(new StatelessRefusal(reals));
            return atom;
        });
    }

    @Override
    public int constant(Span text) {
        return inScope(() -> Expressions.constant(context(ElaborationState.Mode.ATOM), Syntax.expression(text)));
    }

    @Override
    public List<Binding> bind(String name, Span type) {
        Type.Range range = inScope(() -> TypeResolver.domain(context(ElaborationState.Mode.ATOM), Syntax.type(type)));
        TypeResolver.refuseEmpty(range, type);
        Limit.ARRAY_CELLS.check(range.count(), type);
        List<Binding> bindings = new ArrayList<>();
        for (int i = 0; i < range.count(); i++) {
            Scope inner = scope.inner();
            inner.overload(name, new Value.Int(Exprs.of(range.min() + i), range.scalars()), "a bound variable", null);
            bindings.add(new Binding(range.min() + i, new PropertyReader(symbols, locals, inner, reals)));
        }
        return bindings;
    }

    /** Reads a query, with one result for each item of a list. A mistake in it is refused in words that quote it. */
    public List<Query> query(Span text) {
        try {
            List<Query> queries = Syntax.query(text).accept(new Queries(context(ElaborationState.Mode.QUERY)));
            for (Query query : queries) {
                query.accept(new StatelessRefusal(reals));
            }
            return queries;
        } catch (UnsupportedFeature use) {
            return List.of(new Query.Unsupported("Elea does not support " + use.feature()));
        } catch (UnsupportedProperty refusal) {
            return List.of(new Query.Unsupported(refusal.diagnostic().message()));
        } catch (InputException e) {
            Diagnostic mistake = e.diagnostic();
            throw new InputException(
                    mistake.span(),
                    mistake.message() + ", in the query " + text.strip().quoted(),
                    mistake.help());
        }
    }

    private Context context(ElaborationState.Mode mode) {
        return new Context(
                new ElaborationState(mode, locals.forProperty(), symbols, reals), scope, Effects.none("a property"));
    }

    private static <T> T inScope(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (UnsupportedFeature use) {
            String reason = "Elea does not support " + use.feature();
            throw use.feature() == Feature.DOUBLE || use.feature() == Feature.HYBRID
                    ? new UnsupportedProperty(use.span(), reason)
                    : new InputException(use.span(), reason, null);
        }
    }
}
