package elea.ltl.hoa;

import elea.frontend.parsing.NestingGuard;
import elea.frontend.parsing.SpanStream;
import elea.frontend.parsing.Tokens;
import elea.frontend.source.InputException;
import elea.frontend.source.Source;
import elea.frontend.source.Span;
import elea.frontend.source.Suggestions;
import elea.ltl.formula.Formula;
import elea.ltl.grammar.HoaLexer;
import elea.ltl.grammar.HoaParser;
import elea.ltl.symbolic.Bdd;
import elea.ltl.symbolic.Conditions;
import elea.ltl.symbolic.Limits;
import elea.ltl.symbolic.Tgba;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** An automaton in the HOA format, whose propositions have no meaning yet. */
public final class HoaAutomaton {
    private final Header header;
    private final Map<Integer, HoaParser.StateContext> states = new LinkedHashMap<>();

    /** Parses a text. Labels and edges are checked by {@link #tgba}. */
    public HoaAutomaton(Source source) {
        HoaLexer lexer = new HoaLexer(new SpanStream(source.all()));
        lexer.removeErrorListeners();
        HoaParser parser = new LimitedParser(new CommonTokenStream(lexer));
        new HoaErrors(lexer).install(parser);
        parser.addParseListener(new NestingGuard(HoaParser.RULE_literal));
        HoaParser.AutomatonContext automaton = parser.automaton();
        header = new Header(automaton);
        for (HoaParser.StateContext state : automaton.state()) {
            int number = header.state(state.INT());
            if (states.put(number, state) != null) {
                throw new InputException(
                        Tokens.span(state.INT()),
                        "state " + number + " is listed twice",
                        "put all its edges in one place");
            }
        }
    }

    /** Refuses too large an automaton before its tree has filled the heap. */
    private static final class LimitedParser extends HoaParser {
        private int states;
        private int edges;

        LimitedParser(CommonTokenStream tokens) {
            super(tokens);
        }

        @Override
        public void enterRule(ParserRuleContext context, int state, int rule) {
            super.enterRule(context, state, rule);
            if (rule == RULE_state && ++states > Limits.STATES) {
                throw refusal(Limits.STATES, "states");
            } else if (rule == RULE_edge && ++edges > Limits.EDGES) {
                throw refusal(Limits.EDGES, "edges");
            }
        }

        private InputException refusal(int limit, String unit) {
            return new InputException(
                    Tokens.span(getCurrentToken()),
                    "the automaton passes the limit of " + new Limits.Exceeded(limit, unit).getMessage(),
                    "split the property, and check its parts one by one");
        }
    }

    /** The texts of its propositions. */
    public List<Span> propositions() {
        return Collections.unmodifiableList(header.propositions);
    }

    /**
     * The automaton, not yet reduced.
     *
     * @param meanings an atom or a constant for each proposition
     */
    public Tgba tgba(Bdd bdd, List<Formula> meanings) {
        Conditions conditions = new Conditions(bdd, header.recurrences.size());
        Labels labels = new Labels(bdd, meanings);
        Map<Integer, List<Tgba.Arc>> arcs = new HashMap<>();
        states.forEach((number, state) -> arcs.put(number, arcs(state, conditions, labels)));
        List<Integer> initial = header.acceptsNothing() ? List.of() : header.initial;
        return Tgba.explore(conditions, List.of(), initial, (state, sink) -> {
            for (Tgba.Arc arc : arcs.getOrDefault(state, List.of())) {
                sink.arc(arc.condition(), arc.resets(), arc.target());
            }
        });
    }

    private List<Tgba.Arc> arcs(HoaParser.StateContext state, Conditions conditions, Labels labels) {
        List<HoaParser.EdgeContext> edges = state.edge();
        HoaParser.LabelContext shared = state.label();
        boolean explicit = shared == null && !edges.isEmpty() && edges.get(0).label() != null;
        for (HoaParser.EdgeContext edge : edges) {
            if ((edge.label() != null) != explicit) {
                throw new InputException(
                        Tokens.span(edge),
                        shared != null
                                ? "this edge has a label, and so has its state"
                                : "some edges of this state have labels, and some have none",
                        "label the state, or all its edges, or nothing");
            }
        }
        int count = header.propositions.size();
        if (shared == null && !explicit && !edges.isEmpty() && (count > 30 || edges.size() != 1 << count)) {
            throw new InputException(
                    Tokens.span(state.INT()),
                    "with implicit labels a state needs 2^" + count + " edges, but this one has " + edges.size(),
                    "give one edge for each letter, or label the edges");
        }
        int sharedLabel = shared == null ? Bdd.TRUE : labels.of(shared.disjunction());
        Set<Integer> stateMarks = marks(state.marks());
        List<Tgba.Arc> arcs = new ArrayList<>();
        for (HoaParser.EdgeContext edge : edges) {
            int label = explicit
                    ? labels.of(edge.label().disjunction())
                    : shared == null ? labels.letter(arcs.size()) : sharedLabel;
            Set<Integer> marks = marks(edge.marks());
            marks.addAll(stateMarks);
            int condition = conditions.of(label, set -> {
                Header.Recurrence recurrence = header.recurrences.get(set);
                return marks.contains(recurrence.set()) != recurrence.complemented() ? label : Bdd.FALSE;
            });
            arcs.add(new Tgba.Arc(condition, List.of(), header.target(edge.targets())));
        }
        return arcs;
    }

    private Set<Integer> marks(HoaParser.@Nullable MarksContext marks) {
        Set<Integer> sets = new HashSet<>();
        for (TerminalNode set : marks == null ? List.<TerminalNode>of() : marks.INT()) {
            sets.add(header.set(set));
        }
        return sets;
    }

    /** Evaluates label expressions to decision diagrams. */
    private final class Labels {
        private final Bdd bdd;
        private final List<Integer> propositions = new ArrayList<>();
        private final Map<String, Integer> aliases = new HashMap<>();

        Labels(Bdd bdd, List<Formula> meanings) {
            this.bdd = bdd;
            for (Formula meaning : meanings) {
                propositions.add(meaning.accept(new Formula.Visitor<Integer>() {
                    @Override
                    public Integer atom(Formula.Atom atom) {
                        return Conditions.proposition(bdd, atom.proposition());
                    }

                    @Override
                    public Integer apply(Formula.Apply apply) {
                        assert apply.operands().isEmpty() : "a proposition means an atom or a constant";
                        return apply.equals(Formula.constant(true)) ? Bdd.TRUE : Bdd.FALSE;
                    }
                }));
            }
            for (HoaParser.HeaderContext alias : header.aliases) {
                String name = alias.ALIAS_NAME().getText();
                if (aliases.put(name, of(alias.disjunction())) != null) {
                    throw new InputException(
                            Tokens.span(alias.ALIAS_NAME()), "the alias `" + name + "` is defined twice", "rename one");
                }
            }
        }

        /** The letter in which each proposition is the bit of {@code number} at its own index. */
        int letter(int number) {
            int letter = Bdd.TRUE;
            for (int i = propositions.size() - 1; i >= 0; i--) {
                int proposition = propositions.get(i);
                letter = (number >> i & 1) != 0 ? bdd.and(letter, proposition) : bdd.andNot(letter, proposition);
            }
            return letter;
        }

        int of(HoaParser.DisjunctionContext disjunction) {
            int any = Bdd.FALSE;
            for (HoaParser.ConjunctionContext conjunction : disjunction.conjunction()) {
                int all = Bdd.TRUE;
                for (HoaParser.LiteralContext literal : conjunction.literal()) {
                    all = bdd.and(all, of(literal));
                }
                any = bdd.or(any, all);
            }
            return any;
        }

        private int of(HoaParser.LiteralContext literal) {
            return switch (literal.getStart().getType()) {
                case HoaParser.TRUE -> Bdd.TRUE;
                case HoaParser.FALSE -> Bdd.FALSE;
                case HoaParser.INT -> propositions.get(header.proposition(literal.INT()));
                case HoaParser.ALIAS_NAME -> alias(Tokens.span(literal));
                case HoaParser.NOT -> bdd.not(of(literal.literal()));
                case HoaParser.OPEN -> of(literal.disjunction());
                default ->
                    throw new InputException(
                            Tokens.span(literal),
                            Tokens.span(literal).quoted() + " cannot stand in a label",
                            "name a proposition by its number in `AP:`, or by an alias");
            };
        }

        private int alias(Span name) {
            Integer label = aliases.get(name.text());
            if (label == null) {
                String near = Suggestions.didYouMean(name.text(), aliases.keySet());
                throw new InputException(
                        name,
                        "the alias " + name.quoted() + " is not defined",
                        near == null ? "define it with `Alias:`, before its first use" : near);
            }
            return label;
        }
    }
}
