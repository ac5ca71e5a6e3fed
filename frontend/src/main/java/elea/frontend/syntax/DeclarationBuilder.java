package elea.frontend.syntax;

import static elea.frontend.parsing.Tokens.span;

import elea.frontend.grammar.UppaalParser;
import elea.frontend.grammar.UppaalParser.BinderContext;
import elea.frontend.grammar.UppaalParser.BlockContext;
import elea.frontend.grammar.UppaalParser.BracesContext;
import elea.frontend.grammar.UppaalParser.DeclarationContext;
import elea.frontend.grammar.UppaalParser.DeclaratorContext;
import elea.frontend.grammar.UppaalParser.DeclaratorsContext;
import elea.frontend.grammar.UppaalParser.DimensionContext;
import elea.frontend.grammar.UppaalParser.InitialiserContext;
import elea.frontend.grammar.UppaalParser.InstanceContext;
import elea.frontend.grammar.UppaalParser.OldConstantContext;
import elea.frontend.grammar.UppaalParser.OldConstantsContext;
import elea.frontend.grammar.UppaalParser.ParameterContext;
import elea.frontend.grammar.UppaalParser.ParametersContext;
import elea.frontend.grammar.UppaalParser.RangeContext;
import elea.frontend.grammar.UppaalParser.StatementContext;
import elea.frontend.grammar.UppaalParser.SynchronisationContext;
import elea.frontend.grammar.UppaalParser.TemplateContext;
import elea.frontend.grammar.UppaalParser.TypeContext;
import elea.frontend.grammar.UppaalParser.TypedContext;
import elea.frontend.grammar.UppaalParser.TypedefContext;
import elea.frontend.grammar.UppaalParser.VariablesContext;
import elea.frontend.parsing.Tokens;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import elea.frontend.syntax.Declaration.Declarator;
import elea.frontend.syntax.Declaration.Parameter;
import elea.frontend.syntax.TypeSyntax.Qualifier;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Turns the parse trees of declarations, types and statements into syntax. */
final class DeclarationBuilder {
    private static final Command NOTHING = new Command.Block(List.of());

    private final TermBuilder terms = new TermBuilder(this::binder);

    /** The text of each {@code query { ... }} so far. */
    final List<Span> queries = new ArrayList<>();

    TermBuilder terms() {
        return terms;
    }

    List<Declaration> declarations(List<DeclarationContext> trees) {
        List<Declaration> declarations = new ArrayList<>();
        for (DeclarationContext tree : trees) {
            Declaration declaration = declaration(tree);
            if (declaration != null) {
                declarations.add(declaration);
            }
        }
        return declarations;
    }

    /** Null for what has no meaning in verification. */
    private @Nullable Declaration declaration(DeclarationContext tree) {
        ParserRuleContext rule = tree.getRuleContext(ParserRuleContext.class, 0);
        if (rule == null) {
            return null;
        }
        return switch (rule.getRuleIndex()) {
            case UppaalParser.RULE_typed -> typed(tree.typed());
            case UppaalParser.RULE_typedef -> typedef(tree.typedef());
            case UppaalParser.RULE_oldConstants -> oldConstants(tree.oldConstants());
            case UppaalParser.RULE_template -> template(tree.template());
            case UppaalParser.RULE_instance -> instance(tree.instance());
            case UppaalParser.RULE_channelPriority ->
                new Declaration.ChannelPriority(
                        levels(tree.channelPriority().postfixed(), tree.channelPriority().separators, terms::term),
                        span(rule));
            case UppaalParser.RULE_system ->
                new Declaration.SystemLine(
                        levels(tree.system().NAME(), tree.system().separators, Tokens::span), span(rule));
            case UppaalParser.RULE_hook ->
                new Declaration.Hook(
                        tree.hook().BEFORE_UPDATE() != null,
                        terms.list(tree.hook().expressions()),
                        span(rule.getStart()));
            case UppaalParser.RULE_refused ->
                new Declaration.Unsupported(Feature.valueOf(upperCase(rule.getStart())), span(rule.getStart()));
            case UppaalParser.RULE_skipped -> {
                if (tree.QUERY() != null) {
                    Span braces = span(rule);
                    queries.add(new Span(braces.source(), braces.start() + 1, braces.end() - 1));
                }
                yield null;
            }
            default -> throw unhandled(rule);
        };
    }

    /** The compiler cannot check a choice among the grammar's rules, so a new one fails here and is never skipped. */
    private static IllegalStateException unhandled(ParserRuleContext rule) {
        return new IllegalStateException("no syntax for the rule " + UppaalParser.ruleNames[rule.getRuleIndex()]);
    }

    private Declaration typed(TypedContext tree) {
        return tree.block() == null
                ? new Declaration.Variables(type(tree.type()), declarators(tree.declarators()))
                : new Declaration.Function(
                        type(tree.type()), span(tree.NAME()), parameters(tree.parameters()), block(tree.block()));
    }

    private Declaration.Typedef typedef(TypedefContext tree) {
        return new Declaration.Typedef(type(tree.type()), declarators(tree.declarators()));
    }

    private Declaration template(TemplateContext tree) {
        Automaton automaton = new AutomatonBuilder(this).automaton(tree);
        return new Declaration.Template(span(tree.name), () -> automaton);
    }

    private Declaration instance(InstanceContext tree) {
        return new Declaration.Instance(
                span(tree.name), parameters(tree.parameters()), span(tree.target), terms.list(tree.expressions()));
    }

    private static <T, R> List<List<R>> levels(List<T> items, List<Token> separators, Function<T, R> convert) {
        List<List<R>> levels = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            if (i == 0 || separators.get(i - 1).getType() == UppaalParser.LESS) {
                levels.add(new ArrayList<>());
            }
            levels.get(levels.size() - 1).add(convert.apply(items.get(i)));
        }
        return levels;
    }

    private Declaration.Variables variables(VariablesContext variables) {
        return new Declaration.Variables(type(variables.type()), declarators(variables.declarators()));
    }

    private Declaration oldConstants(OldConstantsContext constants) {
        List<Declarator> declarators = new ArrayList<>();
        for (OldConstantContext constant : constants.oldConstant()) {
            Term value = constant.row() != null ? terms.term(constant.row()) : braces(constant.braces());
            declarators.add(declarator(constant.NAME(), constant.dimension(), value));
        }
        return new Declaration.Variables(oldConst(constants.CONST()), declarators);
    }

    private static TypeSyntax oldConst(TerminalNode keyword) {
        Span span = span(keyword);
        return new TypeSyntax.Qualified(
                EnumSet.of(Qualifier.CONST, Qualifier.OLD), new TypeSyntax.PlainInt(span), span);
    }

    private List<Declarator> declarators(DeclaratorsContext trees) {
        List<Declarator> declarators = new ArrayList<>();
        for (DeclaratorContext tree : trees.declarator()) {
            Term value = tree.initialiser() == null ? null : initialiser(tree.initialiser());
            declarators.add(declarator(tree.NAME(), tree.dimension(), value));
        }
        return declarators;
    }

    private Declarator declarator(TerminalNode name, List<DimensionContext> trees, @Nullable Term value) {
        List<Term> dimensions = new ArrayList<>();
        for (DimensionContext tree : trees) {
            dimensions.add(
                    tree.range() == null
                            ? terms.term(tree.expression())
                            : new Term.Domain(range(tree.range()), span(tree.range())));
        }
        return new Declarator(span(name), dimensions, value);
    }

    private Term initialiser(InitialiserContext tree) {
        return tree.braces() == null ? terms.term(tree.expression()) : braces(tree.braces());
    }

    private Term braces(BracesContext tree) {
        List<Term> items = new ArrayList<>();
        Map<Integer, Span> fields = new HashMap<>();
        for (UppaalParser.ItemContext item : tree.item()) {
            if (item.LABEL() != null) {
                fields.put(items.size(), span(item.LABEL()));
            }
            items.add(initialiser(item.initialiser()));
        }
        return new Term.Braces(items, fields, span(tree));
    }

    List<Parameter> parameters(@Nullable ParametersContext trees) {
        List<Parameter> parameters = new ArrayList<>();
        TypeSyntax group = null;
        for (ParameterContext tree : trees == null ? List.<ParameterContext>of() : trees.parameter()) {
            // In the 3.x syntax, a name without a type continues the group before it.
            TypeSyntax type =
                    tree.type() != null ? type(tree.type()) : tree.CONST() != null ? oldConst(tree.CONST()) : group;
            if (type == null) {
                throw new InputException(
                        span(tree), "the parameter " + span(tree.NAME()).quoted() + " has no type", null);
            }
            parameters.add(
                    new Parameter(type, tree.BIT_AND() != null, declarator(tree.NAME(), tree.dimension(), null)));
            group = tree.BIT_AND() == null ? type : null;
        }
        return parameters;
    }

    TypeSyntax type(TypeContext tree) {
        TypeSyntax base;
        if (tree.range() != null) {
            base = range(tree.range());
        } else if (tree.NAME() != null) {
            base = new TypeSyntax.Named(span(tree.NAME()));
        } else {
            List<Declaration.Variables> fields = new ArrayList<>();
            for (VariablesContext field : tree.variables()) {
                fields.add(variables(field));
            }
            base = new TypeSyntax.Struct(fields, span(tree));
        }
        Set<Qualifier> qualifiers = EnumSet.noneOf(Qualifier.class);
        for (Token qualifier : tree.qualifiers) {
            qualifiers.add(Qualifier.valueOf(upperCase(qualifier)));
        }
        return qualifiers.isEmpty() ? base : new TypeSyntax.Qualified(qualifiers, base, span(tree));
    }

    private TypeSyntax range(RangeContext tree) {
        if (tree.SCALAR() != null) {
            return new TypeSyntax.Scalar(terms.term(tree.expression(0)), span(tree));
        }
        return tree.expression().isEmpty()
                ? new TypeSyntax.PlainInt(span(tree))
                : new TypeSyntax.Bounded(terms.term(tree.expression(0)), terms.term(tree.expression(1)), span(tree));
    }

    List<Term.Binder> binders(List<BinderContext> trees) {
        List<Term.Binder> binders = new ArrayList<>();
        for (BinderContext tree : trees) {
            binders.add(binder(tree));
        }
        return binders;
    }

    private Term.Binder binder(BinderContext tree) {
        return new Term.Binder(span(tree.NAME()), type(tree.type()));
    }

    Automaton.@Nullable Synchronisation synchronisation(@Nullable SynchronisationContext tree) {
        if (tree == null) {
            return null;
        }
        Term first = terms.term(tree.chain());
        Automaton.Synchronisation otherwise = synchronisation(tree.synchronisation());
        if (otherwise == null) {
            return new Automaton.Synchronisation(first, tree.NOT() != null);
        }
        Span span = span(tree.getStart()).to(otherwise.channel().span());
        return new Automaton.Synchronisation(
                new Term.Ternary(first, terms.term(tree.expression()), otherwise.channel(), span), otherwise.sends());
    }

    private Command.Block block(BlockContext tree) {
        List<Command> commands = new ArrayList<>();
        for (ParserRuleContext rule : tree.getRuleContexts(ParserRuleContext.class)) {
            commands.add(
                    switch (rule.getRuleIndex()) {
                        case UppaalParser.RULE_typedef -> new Command.Typedef(typedef((TypedefContext) rule));
                        case UppaalParser.RULE_variables -> new Command.Variables(variables((VariablesContext) rule));
                        case UppaalParser.RULE_statement -> command((StatementContext) rule);
                        default -> throw unhandled(rule);
                    });
        }
        return new Command.Block(commands);
    }

    private Command command(StatementContext tree) {
        Span keyword = span(tree.getStart());
        List<Term> test = terms.list(tree.test);
        return switch (tree.getStart().getType()) {
            case UppaalParser.LEFT_BRACE -> block(tree.block());
            case UppaalParser.IF ->
                new Command.If(
                        test, command(tree.statement(0)), tree.ELSE() == null ? NOTHING : command(tree.statement(1)));
            case UppaalParser.WHILE, UppaalParser.DO ->
                new Command.Loop(test, command(tree.statement(0)), tree.DO() == null, keyword);
            case UppaalParser.RETURN ->
                new Command.Return(tree.expression() == null ? null : terms.term(tree.expression()), span(tree));
            case UppaalParser.ASSERT ->
                new Command.Evaluate(List.of(new Term.Call(
                        new Term.Name(keyword.text(), keyword),
                        List.of(terms.term(tree.expression())),
                        keyword.to(span(tree.expression())))));
            case UppaalParser.FOR -> {
                Command body = command(tree.statement(0));
                if (tree.binder() != null) {
                    yield new Command.ForEach(binder(tree.binder()), body, keyword);
                }
                Command turn = new Command.Block(List.of(body, new Command.Evaluate(terms.list(tree.next))));
                yield new Command.Block(List.of(
                        new Command.Evaluate(terms.list(tree.first)), new Command.Loop(test, turn, true, keyword)));
            }
            default -> new Command.Evaluate(terms.list(tree.expressions(0)));
        };
    }

    private static String upperCase(Token keyword) {
        return keyword.getText().toUpperCase(Locale.ROOT);
    }
}
