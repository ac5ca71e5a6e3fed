package elea.ltl;

import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import elea.ltl.automaton.Automaton;
import elea.ltl.formula.Formula;
import elea.ltl.print.Printer;
import elea.ltl.symbolic.Bdd;
import elea.ltl.symbolic.Export;
import elea.ltl.symbolic.Reductions;
import elea.ltl.symbolic.Tgba;
import elea.ltl.syntax.FormulaReader;
import elea.ltl.syntax.Syntax;
import java.util.List;
import java.util.stream.IntStream;

/** Translates a formula without a model, for people and for other tools. */
public final class Translations {
    private Translations() {}

    /**
     * An automaton as text, with its size.
     *
     * @param text ends with a line break
     */
    public record Printed(int states, int edges, int sets, String text) {}

    /**
     * The automaton of the runs that satisfy a formula, in which each atom is a free proposition.
     *
     * @param stateBased whether to give a plain Büchi automaton, with one set of accepting states
     */
    public static Printed print(Span formula, Format format, boolean stateBased) {
        return Translator.withinLimits(formula, () -> {
            Syntax syntax = FormulaReader.read(formula, null);
            refuseUnprintableBounds(syntax, format);
            FreeScope scope = new FreeScope();
            Formula resolved = new Resolver(formula, 0, false).resolve(syntax, scope);
            Tgba tgba = Translator.builtIn().translate(resolved, new Bdd());
            boolean onStates = stateBased || format == Format.NEVER;
            List<String> names = scope.texts();
            Export export = new Export(
                    onStates ? Reductions.stateBased(tgba) : tgba,
                    IntStream.range(0, names.size()).boxed().toList());
            Automaton automaton = export.automaton(names::get);
            Printer printer = new Printer(automaton, formula.text().strip(), onStates);
            String text =
                    switch (format) {
                        case HOA -> printer.hoa();
                        case DOT -> printer.dot(export.timeBounds());
                        case NEVER -> printer.neverClaim();
                    };
            int edges = automaton.edges().stream().mapToInt(List::size).sum();
            return new Printed(automaton.states(), edges, automaton.sets(), text);
        });
    }

    private static void refuseUnprintableBounds(Syntax syntax, Format format) {
        Bounds bounds = new Bounds();
        bounds.scan(syntax, 1);
        if (bounds.parameter().isPresent()) {
            throw new InputException(
                    bounds.parameter().get().span(),
                    "the bound `?` needs a model",
                    "give a number, or use `elea check`");
        }
        if (bounds.first().isPresent() && format != Format.DOT) {
            throw new InputException(
                    bounds.first().get(),
                    "a time bound needs a clock, which " + (format == Format.HOA ? "HOA" : "a never claim")
                            + " cannot express",
                    "use --format dot to see the automaton with its clocks");
        }
    }
}
