package elea.tests.differential;

import elea.api.Property;
import elea.tests.generate.Dice;
import java.util.ArrayList;
import java.util.List;

/** A question about a network, with its right answer. */
record Case(Subject subject, Topic topic, Question question, Expectation expectation) {
    /** How many to try, beside the default. */
    private static final int CONFIGURATIONS = 3;

    /** Throws {@link TooLarge} if the judge cannot answer. */
    Case(Subject subject, Topic topic, Question question) {
        this(subject, topic, question, subject.expectation(question));
    }

    /** Whether one run or path settles the verdict. */
    boolean hasWitness() {
        return expectation.holds() == question.isExistential();
    }

    /** @param earlierQueries others that have been asked of the same network */
    List<Trial> trials(List<Property> earlierQueries, Dice dice) {
        Traits traits = subject.traits(question);
        List<Trial> trials = new ArrayList<>(List.of(new Trial(topic, question, List.of(), question.options())));
        for (int i = 0; i < CONFIGURATIONS; i++) {
            trials.add(new Trial(
                    topic, question, List.of(), Configurations.draw(question.options(), topic, traits, dice)));
        }
        // A companion's diagonal could make the search endless where an update adds to a clock, or one stops.
        if (question.property().isQuery()
                && !earlierQueries.isEmpty()
                && !traits.addition()
                && !(traits.stopwatches() && earlierQueries.toString().contains(" - "))
                && dice.chance(50)) {
            trials.add(new Trial(topic, question, List.copyOf(earlierQueries), question.options()));
        }
        return trials;
    }
}
