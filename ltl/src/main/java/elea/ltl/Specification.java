package elea.ltl;

import elea.frontend.network.Expr;
import elea.frontend.network.Vocabulary;
import elea.frontend.parsing.DeepStack;
import elea.frontend.source.InputException;
import elea.frontend.source.Source;
import elea.frontend.source.Span;
import elea.ltl.formula.Connective;
import elea.ltl.formula.Formula;
import elea.ltl.hoa.HoaAutomaton;
import elea.ltl.symbolic.Bdd;
import elea.ltl.symbolic.Export;
import elea.ltl.symbolic.Reductions;
import elea.ltl.symbolic.Tgba;
import elea.ltl.syntax.FormulaReader;
import elea.ltl.syntax.Syntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A property of runs with its assumptions, read and resolved against one model. */
public final class Specification {
    private final Span place;
    private final Syntax property;
    private final List<Syntax> premises = new ArrayList<>();
    private final Vocabulary vocabulary;
    private final Atoms atoms = new Atoms();
    private final Bounds bounds = new Bounds();
    private final List<Instance> instances = new ArrayList<>();
    private final Formula assumed;
    private final int largestTimeBound;

    /** Whether a {@code ?} still lacks its value. */
    private final boolean open;

    private boolean automaton;

    /**
     * The bound that is {@code ?}.
     *
     * @param upperBound whether it is written with {@code <} or {@code <=}
     * @param easierAsItGrows whether the formula, if it holds with one constant, holds with all larger ones; if not,
     *     it holds with all smaller ones
     */
    public record Parameter(Span span, boolean upperBound, boolean easierAsItGrows) {}

    /** The property for one value of each leading {@code forall}. It holds if all its instances do. */
    public final class Instance {
        private final String binding;
        private final Formula shown;
        private final Function<Translator, Tgba> violations;

        private Instance(String binding, Formula shown, Function<Translator, Tgba> violations) {
            this.binding = binding;
            this.shown = shown;
            this.violations = violations;
        }

        /** Such as {@code i = 2}; empty if the formula does not start with {@code forall}. */
        public String binding() {
            return binding;
        }

        /** Its formula, for display; for {@linkplain #isAutomaton an automaton}, the conjunction of its propositions. */
        public Formula shown() {
            return shown;
        }

        /** The runs that satisfy the assumptions and break the property. If there can be none, it has no states. */
        public BoundAutomaton violations(Translator translator) {
            if (open) {
                throw new IllegalStateException("the bound `?` has no value yet");
            }
            return Translator.withinLimits(place, () -> bind(violations.apply(translator)));
        }
    }

    private Specification(
            Span place,
            Syntax property,
            List<Syntax> premises,
            Vocabulary vocabulary,
            Resolver resolver,
            boolean filled) {
        this.place = place;
        this.property = property;
        this.premises.addAll(premises);
        this.vocabulary = vocabulary;
        bounds.scan(property, 1);
        open = !filled && bounds.parameter().isPresent();
        Scope scope = new ModelScope(vocabulary, atoms, "");
        addInstances(property, scope, resolver);
        List<Formula> resolved = new ArrayList<>();
        for (Syntax premise : premises) {
            Bounds own = new Bounds();
            own.scan(premise, -1);
            if (own.parameter().isPresent()) {
                throw new InputException(
                        own.parameter().get().span(),
                        "a bound of an assumption cannot be `?`",
                        "make the assumption part of the formula, as in `assumption -> property`");
            }
            bounds.scan(premise, -1);
            resolved.add(atoms.merge(resolver.resolve(premise, scope), place));
        }
        assumed = new Formula.Apply(Connective.AND, resolved, null);
        largestTimeBound = resolver.largestBound();
    }

    /** Reads a formula. Any fault in it or in the assumptions is thrown here, as an {@link InputException}. */
    public static Specification read(Span formula, List<Span> assumptions, Vocabulary vocabulary) {
        return DeepStack.call(() -> of(formula, FormulaReader.read(formula, vocabulary), assumptions, vocabulary));
    }

    /** The property that no run meets each of these labels, separated by commas, infinitely often. */
    public static Specification accepting(Span labels, List<Span> assumptions, Vocabulary vocabulary) {
        List<Syntax> recurring = new ArrayList<>();
        for (Span label : split(labels)) {
            Syntax atom = new Syntax.Atom(label);
            recurring.add(apply(Connective.GLOBALLY, apply(Connective.FINALLY, atom, label), label));
        }
        Syntax property = apply(Connective.NOT, new Syntax.Apply(Connective.AND, recurring, null, labels), labels);
        return DeepStack.call(() -> of(labels, property, assumptions, vocabulary));
    }

    /** The property that an automaton in the HOA format accepts no run. Its propositions are atoms of the model. */
    public static Specification automaton(Source hoa, List<Span> assumptions, Vocabulary vocabulary) {
        Span start = new Span(hoa, 0, 0);
        return Translator.withinLimits(start, () -> {
            Syntax none = new Syntax.Apply(Connective.AND, List.of(), null, start);
            Specification specification = of(start, none, assumptions, vocabulary);
            specification.observe(new HoaAutomaton(hoa));
            return specification;
        });
    }

    private static Specification of(Span place, Syntax property, List<Span> assumptions, Vocabulary vocabulary) {
        List<Syntax> premises = new ArrayList<>();
        for (Span assumption : assumptions) {
            premises.add(FormulaReader.read(assumption, vocabulary));
        }
        return new Specification(place, property, premises, vocabulary, new Resolver(place, 0, false), false);
    }

    private static Syntax apply(Connective connective, Syntax operand, Span span) {
        return new Syntax.Apply(connective, List.of(operand), null, span);
    }

    /** Splits at the commas outside brackets, and trims the parts. */
    private static List<Span> split(Span list) {
        String text = list.source().text();
        List<Span> parts = new ArrayList<>();
        int start = list.start();
        int depth = 0;
        for (int i = start; i <= list.end(); i++) {
            char c = i < list.end() ? text.charAt(i) : ',';
            depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            if (i == list.end() || (c == ',' && depth == 0)) {
                String part = text.substring(start, i);
                if (part.isBlank()) {
                    throw new InputException(
                            list, "a label is missing from this list", "separate labels with commas, as in `a,b`");
                }
                int first = i - part.stripLeading().length();
                parts.add(new Span(list.source(), first, first + part.strip().length()));
                start = i + 1;
            }
        }
        return parts;
    }

    private void addInstances(Syntax syntax, Scope scope, Resolver resolver) {
        if (syntax instanceof Syntax.Quantified quantified && quantified.universal()) {
            List<Scope> scopes = resolver.bind(quantified, scope);
            if (scopes.isEmpty()) {
                addInstance(scope, Formula.constant(true));
            }
            for (Scope inner : scopes) {
                addInstances(quantified.body(), inner, resolver);
            }
        } else {
            addInstance(scope, atoms.merge(resolver.resolve(syntax, scope), place));
        }
    }

    private void addInstance(Scope scope, Formula formula) {
        Formula broken = Formula.of(Connective.NOT, formula);
        instances.add(new Instance(
                scope.binding(),
                formula,
                translator -> translator.translate(Formula.of(Connective.AND, assumed, broken), new Bdd())));
    }

    /** Makes the runs of an automaton the only violations. */
    private void observe(HoaAutomaton observer) {
        Scope scope = new ModelScope(vocabulary, atoms, "");
        List<Formula> meanings =
                observer.propositions().stream().map(scope::atom).toList();
        // Building it once finds the faults in its body now.
        observer.tgba(new Bdd(), meanings);
        automaton = true;
        instances.set(0, new Instance("", new Formula.Apply(Connective.AND, meanings, null), translator -> {
            Bdd bdd = new Bdd();
            Tgba bad = Reductions.reduce(observer.tgba(bdd, meanings));
            return premises.isEmpty() ? bad : Reductions.reduce(bad.intersect(translator.translate(assumed, bdd)));
        }));
    }

    /** Whether it was given as an automaton, and so has no formula. */
    public boolean isAutomaton() {
        return automaton;
    }

    /** The conjunction of the assumptions. */
    public Formula assumptions() {
        return assumed;
    }

    public String atomText(int proposition) {
        return atoms.text(proposition);
    }

    public Expr atomMeaning(int proposition) {
        return atoms.meaning(proposition);
    }

    /** At least one. */
    public List<Instance> instances() {
        return Collections.unmodifiableList(instances);
    }

    /** The runs that satisfy the assumptions. */
    public BoundAutomaton assumed(Translator translator) {
        Translator chosen = premises.isEmpty() ? Translator.builtIn() : translator;
        return Translator.withinLimits(place, () -> bind(chosen.translate(assumed, new Bdd())));
    }

    /** The first time bound of the formula, or else of the assumptions. */
    public Optional<Span> firstTimeBound() {
        return bounds.first();
    }

    /** The bound {@code ?}, which needs a value from {@link #withParameter} before anything is translated. */
    public Optional<Parameter> parameter() {
        return open ? bounds.parameter() : Optional.empty();
    }

    /** This property with a constant for {@code ?}. The bound stays an upper or a lower one. */
    public Specification withParameter(int constant, boolean strict) {
        if (!open || constant < 0) {
            throw new IllegalArgumentException("no bound `?` can take the value " + constant);
        }
        return with(new Resolver(place, constant, strict));
    }

    /** This property in the limit of an ever larger {@code ?}: it implies all others, or all others imply it. */
    public Specification withParameterAtInfinity() {
        return with(new Resolver(place, Resolver.INFINITY, false));
    }

    /** The largest constant of a time bound, {@code ?} aside. */
    public int largestTimeBound() {
        return largestTimeBound;
    }

    private Specification with(Resolver resolver) {
        return DeepStack.call(() -> new Specification(place, property, premises, vocabulary, resolver, true));
    }

    private BoundAutomaton bind(Tgba tgba) {
        Export export = new Export(tgba, List.of());
        List<Expr> meanings = new ArrayList<>();
        for (int atom : export.propositions()) {
            meanings.add(atoms.meaning(atom));
        }
        return new BoundAutomaton(export.automaton(atoms::text), List.copyOf(meanings), export.timeBounds());
    }
}
