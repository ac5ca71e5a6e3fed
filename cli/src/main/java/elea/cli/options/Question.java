package elea.cli.options;

import elea.api.Checker;
import elea.api.Model;
import elea.api.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code check} and {@code compare} are asked: a model, its properties, and how to search. */
public final class Question {
    private final OptionsDraft draft = new OptionsDraft(Options.defaults());

    @Mixin
    final PropertyOptions properties = new PropertyOptions(draft);

    @Option(
            names = "--translator",
            paramLabel = "COMMAND",
            description = "A program that prints HOA for a formula, as 'ltl2tgba -f %%f'.")
    @Nullable
    String translator;

    @Mixin
    final SearchOptions search = new SearchOptions(draft);

    public ModelOptions model() {
        return properties.model();
    }

    public PropertyOptions properties() {
        return properties;
    }

    public Options options() {
        return draft.get();
    }

    public Checker checker(Model model, Options chosen) {
        Checker checker = new Checker(model, chosen).assuming(properties.assumptions());
        return translator == null ? checker : checker.withTranslator(translator);
    }
}
