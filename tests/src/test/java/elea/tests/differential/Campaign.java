package elea.tests.differential;

import elea.api.Property;
import elea.tests.generate.Dice;
import elea.tests.generate.Family;
import elea.tests.generate.Networks;
import elea.tests.generate.Sketch;
import elea.tests.generate.Tweaks;
import elea.tests.semantics.TooLarge;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Draws networks and questions, and checks each answer under several configurations. */
final class Campaign {
    private static final int QUESTIONS_PER_NETWORK = 8;
    private static final int ATTEMPTS_AT_VERDICT = 3;
    private static final int TWEAKS_PER_NETWORK = 30;

    private final Judge judge;
    private final List<Family> families;
    private final List<Topic> topics;
    private final Tally tally = new Tally();
    private final List<Fault> faults = new ArrayList<>();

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
            new Examination(seed, dice).run();
            seed = next;
        }
    }

    /** Adds what another campaign has found. */
    void absorb(Campaign other) {
        tally.absorb(other.tally);
        faults.addAll(other.faults);
    }

    Tally tally() {
        return tally;
    }

    List<Fault> faults() {
        return faults;
    }

    /** All that is done with one network. It ends at the first fault. */
    private final class Examination {
        private final long seed;
        private final Dice dice;
        private final boolean tightening;
        private final Tweaks tweaks;
        private final Sketch sketch;

        Examination(long seed, Dice dice) {
            this.seed = seed;
            this.dice = dice;
            Family family = dice.among(families);
            tightening = dice.chance(50);
            Networks.Size size = judge != Judge.ORACLE
                    ? Networks.Size.large(dice)
                    : tightening ? Networks.Size.dense(family, dice) : Networks.Size.small(family, dice);
            tweaks = Networks.draw(family, size, dice);
            sketch = tweaks.sketch();
        }

        void run() {
            try {
                examine();
            } catch (RuntimeException | AssertionError failure) {
                faults.add(new Fault(seed, sketch.text(), "The judge itself failed.", failure));
            }
        }

        private void examine() {
            Subject subject;
            try {
                subject = new Subject(sketch, judge);
                // Most random networks soon get stuck, and those all test the same few things.
                if (!subject.isFaulty()
                        && !subject.isLive()
                        && (tightening || dice.chance(subject.hasInitialState() ? 85 : 60))) {
                    return;
                }
            } catch (TooLarge limit) {
                tally.note(Tally.Note.NETWORKS_TOO_LARGE);
                return;
            }
            tally.note(Tally.Note.NETWORKS);
            if (sketch.scale().grain() > 1) {
                tally.note(Tally.Note.SCALED_NETWORKS);
            }
            if (subject.isFaulty()) {
                tally.note(Tally.Note.FAULTY_NETWORKS);
                passes(new Case(subject, Topic.REACHABILITY, Subject.EXPLORATION), List.of());
            } else if (tightening) {
                draw(subject, dice.among(topics), Case::hasWitness)
                        .filter(Case::hasWitness)
                        .ifPresent(this::tighten);
            } else {
                interrogate(subject);
            }
        }

        private void interrogate(Subject subject) {
            List<Property> queries = new ArrayList<>();
            for (int i = 0; i < QUESTIONS_PER_NETWORK; i++) {
                boolean verdict = dice.chance(50);
                Optional<Case> drawn = draw(
                        subject,
                        topicFor(verdict),
                        it -> it.expectation().holds() == verdict || it.topic() == Topic.EXTREMA);
                if (drawn.isPresent() && !passes(drawn.get(), queries)) {
                    return;
                }
                drawn.map(it -> it.question().property())
                        .filter(Property::isQuery)
                        .ifPresent(queries::add);
            }
        }

        /**
         * Changes the network again and again, and undoes each change that loses the last witness. The cases on both
         * sides of such a change are checked: one has only fragile witnesses, and the other only near misses.
         */
        private void tighten(Case start) {
            Case kept = start;
            boolean checked = false;
            for (int i = 0; i < TWEAKS_PER_NETWORK; i++) {
                Runnable undo = tweaks.apply();
                Optional<Case> changed = askAgain(kept);
                if (changed.isPresent() && changed.get().hasWitness()) {
                    kept = changed.get();
                    checked = false;
                    continue;
                }
                if (changed.isPresent() && !passes(changed.get(), List.of())) {
                    return;
                }
                undo.run();
                if (!checked && !passes(kept, List.of())) {
                    return;
                }
                checked = true;
            }
        }

        private Optional<Case> askAgain(Case earlier) {
            try {
                Subject subject = new Subject(sketch, judge);
                return subject.isFaulty()
                        ? Optional.empty()
                        : Optional.of(new Case(subject, earlier.topic(), earlier.question()));
            } catch (TooLarge limit) {
                return Optional.empty();
            }
        }

        /** Often one in which this family has not yet met the verdict, so that a short campaign leaves no gap. */
        private Topic topicFor(boolean verdict) {
            List<Topic> gaps = topics.stream()
                    .filter(topic -> topic != Topic.EXTREMA || verdict)
                    .filter(topic -> tally.cases(sketch.family(), topic, verdict) == 0)
                    .toList();
            return dice.among(gaps.isEmpty() || dice.chance(25) ? topics : gaps);
        }

        /** Tries a few questions of one topic for a case of the kind wanted, and settles for the last. */
        private Optional<Case> draw(Subject subject, Topic topic, Predicate<Case> wanted) {
            try {
                for (int attempt = 1; ; attempt++) {
                    Case drawn = new Case(subject, topic, topic.draw(sketch, dice));
                    if (wanted.test(drawn) || attempt == ATTEMPTS_AT_VERDICT) {
                        return Optional.of(drawn);
                    }
                }
            } catch (TooLarge limit) {
                tally.note(Tally.Note.QUESTIONS_TOO_LARGE);
                return Optional.empty();
            }
        }

        /** Requires that the sketch is the case's network. */
        private boolean passes(Case drawn, List<Property> earlierQueries) {
            Expectation expectation = drawn.expectation();
            tally.addCase(sketch.family(), drawn.topic(), expectation.holds());
            expectation.notes().forEach(tally::note);
            if (!drawn.subject().hasInitialState()) {
                tally.note(Tally.Note.CASES_WITHOUT_INITIAL_STATE);
            }
            if (tightening) {
                tally.note(Tally.Note.BORDERLINE_CASES);
            }
            for (Trial trial : drawn.trials(earlierQueries, dice)) {
                try {
                    tally.addCheck(trial, expectation.holds(), trial.run(drawn.subject(), expectation));
                } catch (RuntimeException | AssertionError failure) {
                    faults.add(Fault.shrunk(seed, sketch, judge, trial, failure));
                    return false;
                }
            }
            return true;
        }
    }
}
