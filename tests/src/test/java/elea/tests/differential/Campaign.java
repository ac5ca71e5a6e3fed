package elea.tests.differential;

import elea.api.Property;
import elea.tests.generate.Dice;
import elea.tests.generate.Family;
import elea.tests.generate.Networks;
import elea.tests.generate.Sketch;
import elea.tests.semantics.TooLarge;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Draws networks, asks each several questions, and checks each answer under several configurations. */
final class Campaign {
    private static final int QUESTIONS_PER_NETWORK = 8;
    private static final int ATTEMPTS_AT_VERDICT = 3;

    /** How many to try on each case, beside the default. */
    private static final int CONFIGURATIONS = 3;

    private final Judge judge;
    private final List<Family> families;
    private final List<Topic> topics;
    private final Tally tally = new Tally();
    private final List<Fault> faults = new ArrayList<>();

    private record Case(Topic topic, Question question, Expectation expectation) {}

    /** @param families drawn evenly, so one that is listed twice comes twice as often; likewise the topics */
    Campaign(Judge judge, List<Family> families, List<Topic> topics) {
        this.judge = judge;
        this.families = families;
        this.topics = topics;
    }

    /** Each network has a seed of its own, from which a run starts with that network. */
    void run(long firstSeed, int wantedCases, int maxFaults) {
        long seed = firstSeed;
        while (tally.cases() < wantedCases && faults.size() < maxFaults) {
            Dice dice = new Dice(seed);
            long next = dice.seed();
            Family family = dice.among(families);
            examine(seed, judge == Judge.ORACLE ? Networks.small(family, dice) : Networks.large(family, dice), dice);
            seed = next;
        }
    }

    Tally tally() {
        return tally;
    }

    List<Fault> faults() {
        return faults;
    }

    private void examine(long seed, Sketch sketch, Dice dice) {
        Subject subject;
        try {
            subject = new Subject(sketch, judge);
            // Most random networks soon get stuck, and those all test the same few things.
            if (!subject.isFaulty() && !subject.isLive() && dice.chance(85)) {
                return;
            }
        } catch (TooLarge limit) {
            tally.note(Tally.Note.NETWORKS_TOO_LARGE);
            return;
        }
        tally.note(Tally.Note.NETWORKS);
        if (subject.isFaulty()) {
            tally.note(Tally.Note.FAULTY_NETWORKS);
        }
        if (sketch.scale().grain() > 1) {
            tally.note(Tally.Note.SCALED_NETWORKS);
        }
        List<Property> queries = new ArrayList<>();
        for (int i = 0; i < (subject.isFaulty() ? 1 : QUESTIONS_PER_NETWORK); i++) {
            Optional<Case> drawn = draw(sketch, subject, dice);
            if (drawn.isEmpty()) {
                continue;
            }
            for (Trial trial : trials(subject, drawn.get(), queries, dice)) {
                try {
                    tally.addCheck(
                            trial,
                            drawn.get().expectation().holds(),
                            trial.run(subject, drawn.get().expectation()));
                } catch (RuntimeException | AssertionError failure) {
                    faults.add(Fault.shrunk(seed, sketch, judge, trial, failure));
                    return;
                }
            }
            if (drawn.get().question().property().isQuery()) {
                queries.add(drawn.get().question().property());
            }
        }
    }

    /** Picks a verdict first, and tries a few questions for one that has it. */
    private Optional<Case> draw(Sketch sketch, Subject subject, Dice dice) {
        if (subject.isFaulty()) {
            return Optional.of(
                    new Case(Topic.REACHABILITY, Subject.EXPLORATION, subject.expectation(Subject.EXPLORATION)));
        }
        Topic topic = dice.among(topics);
        boolean wanted = topic == Topic.EXTREMA || dice.chance(50);
        try {
            for (int attempt = 1; ; attempt++) {
                Question question = topic.draw(sketch, dice);
                Expectation expectation = subject.expectation(question);
                if (expectation.holds() == wanted || attempt == ATTEMPTS_AT_VERDICT) {
                    tally.addCase(sketch.family(), topic, expectation.holds());
                    expectation.notes().forEach(tally::note);
                    return Optional.of(new Case(topic, question, expectation));
                }
            }
        } catch (TooLarge limit) {
            tally.note(Tally.Note.QUESTIONS_TOO_LARGE);
            return Optional.empty();
        }
    }

    private static List<Trial> trials(Subject subject, Case drawn, List<Property> earlierQueries, Dice dice) {
        Topic topic = drawn.topic();
        Question question = drawn.question();
        Traits traits = subject.traits(question);
        List<Trial> trials = new ArrayList<>(List.of(new Trial(topic, question, List.of(), question.options())));
        for (int i = 0; i < CONFIGURATIONS; i++) {
            trials.add(new Trial(
                    topic, question, List.of(), Configurations.draw(question.options(), topic, traits, dice)));
        }
        // A companion's diagonal could make the search endless where an update adds to a clock.
        if (question.property().isQuery() && !earlierQueries.isEmpty() && !traits.addition() && dice.chance(50)) {
            trials.add(new Trial(topic, question, List.copyOf(earlierQueries), question.options()));
        }
        return trials;
    }
}
