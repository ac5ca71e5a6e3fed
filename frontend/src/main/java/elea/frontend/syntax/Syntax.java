package elea.frontend.syntax;

import elea.frontend.grammar.UppaalLexer;
import elea.frontend.grammar.UppaalParser;
import elea.frontend.parsing.LimitedTokens;
import elea.frontend.parsing.NestingGuard;
import elea.frontend.parsing.QueryText;
import elea.frontend.parsing.SpanStream;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.jspecify.annotations.Nullable;

/** Parses each kind of text in UPPAAL's languages, or refuses it with an {@link InputException}. */
public final class Syntax {
    private Syntax() {}

    public static List<Declaration> declarations(Span text) {
        return declarations(text, new ArrayList<>());
    }

    /** Also adds the queries that stand among the declarations to a list. */
    public static List<Declaration> declarations(Span text, List<Span> queries) {
        DeclarationBuilder builder = new DeclarationBuilder();
        List<Declaration> declarations =
                builder.declarations(parser(tokens(text, true)).file().declaration());
        for (Span query : builder.queries) {
            queries.addAll(QueryText.split(query, false));
        }
        return declarations;
    }

    public static List<Declaration.Parameter> parameters(Span text) {
        return new DeclarationBuilder()
                .parameters(parser(tokens(text, true)).parametersLabel().parameters());
    }

    public static List<Term.Binder> selections(Span text) {
        return new DeclarationBuilder()
                .binders(parser(tokens(text, true)).selectLabel().binder());
    }

    public static Automaton.@Nullable Synchronisation synchronisation(Span text) {
        return new DeclarationBuilder()
                .synchronisation(parser(tokens(text, false)).syncLabel().synchronisation());
    }

    /** A list with commas, which may be empty. */
    public static List<Term> expressions(Span text) {
        return terms().list(parser(tokens(text, false)).expressionsLabel().expressions());
    }

    public static Term expression(Span text) {
        return terms().term(parser(tokens(text, false)).expressionText().expression());
    }

    public static TypeSyntax type(Span text) {
        return new DeclarationBuilder()
                .type(parser(tokens(text, false)).typeText().type());
    }

    public static QuerySyntax query(Span text) {
        CommonTokenStream tokens = tokens(text, false);
        QueryForm form = new QueryForm(tokens.getTokens());
        String reason = form.unsupported();
        if (reason != null) {
            return new QuerySyntax.Unsupported(reason);
        }
        ((CommonToken) tokens.get(0)).setType(form.firstType());
        UppaalParser.QueryContext query = parser(tokens).query();
        TermBuilder terms = terms();
        String word = query.getStart().getText();
        if (query.PATH() != null) {
            return new QuerySyntax.Quantified(
                    word.equals("A"), query.DIAMOND() == null, terms.term(query.expression(0)));
        }
        if (query.EXTREMUM() != null) {
            Term where = query.expression().isEmpty() ? null : terms.term(query.expression(0));
            return new QuerySyntax.Extremum(word.equals("sup"), where, terms.list(query.expressions()));
        }
        return new QuerySyntax.LeadsTo(terms.term(query.expression(0)), terms.term(query.expression(1)));
    }

    private static TermBuilder terms() {
        return new DeclarationBuilder().terms();
    }

    private static CommonTokenStream tokens(Span text, boolean declarations) {
        CommonTokenStream stream = new CommonTokenStream(LimitedTokens.install(new UppaalLexer(new SpanStream(text))));
        stream.fill();
        Keywords.mark(stream.getTokens(), declarations);
        return stream;
    }

    private static UppaalParser parser(CommonTokenStream tokens) {
        UppaalParser parser = new UppaalParser(tokens);
        new UppaalErrors().install(parser);
        parser.addParseListener(new NestingGuard(
                UppaalParser.RULE_expression, UppaalParser.RULE_statement, UppaalParser.RULE_synchronisation));
        return parser;
    }
}
