package elea.tests.differential;

import elea.api.Evidence;
import elea.api.Options;
import elea.api.Trace;
import elea.certify.Certifier;
import elea.certify.Rejection;
import elea.certify.evidence.Case;
import elea.certify.evidence.Claim;
import elea.certify.evidence.EvidenceReader;
import elea.certify.evidence.EvidenceWriter;
import elea.certify.evidence.Origin;
import elea.tests.generate.Dice;
import elea.tests.generate.Family;
import elea.tests.generate.Networks;
import elea.tests.generate.Tweaks;
import elea.tests.semantics.TooLarge;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Offers the checker damaged evidence, and evidence for verdicts that the oracle refutes. The latter is the true evidence
 * of a network or of options that are one small change away, and so is wrong in few places.
 */
final class Forger {
    static final String ACCEPTED = "accepted";

    private static final int TWEAKS = 12;
    private static final int ROUNDS_OF_DAMAGE = 3;
    private static final Pattern RULE = Pattern.compile("rule `(\\w+)` fails at ");
    private static final List<Topic> TOPICS = Stream.of(Topic.values())
            .filter(topic -> topic.hasEvidence() && topic != Topic.PARTIAL_ATOMS)
            .toList();

    /** What was offered, and the rule that failed or {@link #ACCEPTED}. */
    record Offer(String what, String answer) {}

    private final Path file;
    private final Map<Offer, Integer> offers =
            new TreeMap<>((a, b) -> a.toString().compareTo(b.toString()));

    /** A question with the oracle's verdict, and the engine's evidence for that. */
    private record Proof(Subject subject, String model, Question question, boolean holds, Case evidence) {}

    /** @param file for its own use */
    Forger(Path file) {
        this.file = file;
    }

    Map<Offer, Integer> offers() {
        return offers;
    }

    /** Throws {@link Disagreement} if the checker accepts what it must not. */
    void tryNetwork(Dice dice) throws IOException {
        Family family = dice.among(List.of(Family.values()));
        Tweaks tweaks = Networks.draw(family, Networks.Size.dense(family, dice), dice);
        Question question = dice.among(TOPICS).draw(tweaks.sketch(), dice);
        try {
            Subject subject = new Subject(tweaks.sketch(), Judge.ORACLE);
            Optional<Proof> first = subject.isFaulty() || !subject.isLive()
                    ? Optional.empty()
                    : prove(subject, tweaks.sketch().text(), question, dice);
            if (first.isPresent()) {
                damage(first.get(), dice);
                changeOptions(first.get(), dice);
                changeNetwork(first.get(), tweaks, dice);
            }
        } catch (TooLarge limit) {
            // The offers so far stand.
        }
    }

    private Optional<Proof> prove(Subject subject, String model, Question question, Dice dice) throws IOException {
        boolean holds = subject.expectation(question).holds();
        Options options = question.options();
        Options lazy = options.withBounds(Options.Bounds.LAZY);
        boolean adaptive = question.property().isQuery()
                && !question.arguments().contains("deadlock")
                && !Configurations.isUnsound(lazy, Topic.REACHABILITY, subject.traits(question))
                && dice.chance(50);
        Files.deleteIfExists(file);
        Subject.check(
                subject.checker(question, adaptive ? lazy : options).savingEvidence(file),
                List.of(question.property()),
                Patience.SHORT);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try (EvidenceReader reader = new EvidenceReader(file)) {
            return Optional.ofNullable(reader.next())
                    .filter(evidence ->
                            evidence.trace() != null || !evidence.certificates().isEmpty())
                    // With stopwatches, the engine may have a witness that the oracle misses.
                    .filter(evidence -> !subject.traits(question).stopwatches()
                            || holds == (evidence.outcome() == Case.Outcome.HOLDS))
                    .map(evidence -> new Proof(subject, model, question, holds, evidence));
        }
    }

    /** A damaged certificate may still prove its verdict, which is true. A trace that passes must pass the oracle too. */
    private void damage(Proof proof, Dice dice) throws IOException {
        Disagreement.unlessEqual("the answer to true evidence", ACCEPTED, offer("intact", proof, proof.evidence()));
        for (Damage damage : Damage.values()) {
            for (int i = 0; i < ROUNDS_OF_DAMAGE && damage.appliesTo(proof.evidence()); i++) {
                Case damaged = damage.apply(proof.evidence(), clocks(proof), dice);
                boolean accepted = offer(damage.name(), proof, damaged).equals(ACCEPTED);
                if (accepted
                        && damage == Damage.DROP_STATE
                        && proof.question().property().isQuery()) {
                    throw new Disagreement("a reachable state may be missing\n" + describe(proof));
                } else if (accepted && damaged.trace() != null) {
                    replay(proof, damaged);
                }
            }
        }
    }

    private void replay(Proof proof, Case damaged) throws IOException {
        try (EvidenceWriter writer =
                new EvidenceWriter(Files.newOutputStream(file), Origin.of(proof.model(), Map.of()))) {
            writer.write(damaged);
            writer.end();
        }
        Trace trace = Evidence.read(file).traces(proof.subject().model()).get(0).trace();
        proof.subject().replay(proof.question(), trace);
    }

    private void changeOptions(Proof proof, Dice dice) throws IOException {
        if (!(proof.question() instanceof FormulaQuestion asked)) {
            return;
        }
        boolean timed = asked.formula().isTimed() || asked.premises().stream().anyMatch(premise -> premise.isTimed());
        for (Options.Zeno zeno : timed ? List.of(Options.Zeno.EXCLUDE) : List.of(Options.Zeno.values())) {
            for (Options.Idle idle : Options.Idle.values()) {
                Options options = Options.defaults().withZeno(zeno).withIdle(idle);
                Question other = new FormulaQuestion(asked.formula(), asked.accepting(), asked.premises(), options);
                if (proof.subject().expectation(other).holds() != proof.holds()) {
                    prove(proof.subject(), proof.model(), other, dice)
                            .ifPresent(opposite -> swap("options", proof, opposite, dice));
                }
            }
        }
    }

    private void changeNetwork(Proof start, Tweaks tweaks, Dice dice) throws IOException {
        Subject last = start.subject();
        String lastModel = start.model();
        for (int i = 0; i < TWEAKS; i++) {
            Runnable undo = tweaks.apply();
            Subject changed = new Subject(tweaks.sketch(), Judge.ORACLE);
            String model = tweaks.sketch().text();
            if (changed.isFaulty()) {
                undo.run();
            } else if (changed.expectation(start.question()).holds() == start.holds()) {
                last = changed;
                lastModel = model;
            } else {
                Optional<Proof> before = prove(last, lastModel, start.question(), dice);
                Optional<Proof> after = prove(changed, model, start.question(), dice);
                if (before.isPresent() && after.isPresent()) {
                    swap("network", before.get(), after.get(), dice);
                }
                undo.run();
            }
        }
    }

    private void swap(String changed, Proof one, Proof other, Dice dice) {
        forge(changed, one.evidence(), other, dice);
        forge(changed, other.evidence(), one, dice);
    }

    /** Offers evidence of the opposite verdict, as it is and with some attempts to make it fit. */
    private void forge(String changed, Case opposite, Proof truth, Dice dice) {
        Claim claim = truth.evidence().claim();
        Case forged = new Case(claim, opposite.outcome(), opposite.trace(), opposite.certificates());
        String what = (forged.trace() == null ? "certificate" : "trace") + " for other " + changed;
        requireRejection(what, truth, forged);
        for (Damage damage : Damage.values()) {
            Case damaged = forged;
            for (int i = 0; i < ROUNDS_OF_DAMAGE && damage.appliesTo(damaged); i++) {
                damaged = damage.apply(damaged, clocks(truth), dice);
                requireRejection(what + ", damaged", truth, damaged);
            }
        }
    }

    private void requireRejection(String what, Proof truth, Case forged) {
        if (offer(what, truth, forged).equals(ACCEPTED)) {
            throw new Disagreement("the checker accepts a false verdict from a " + what + "\n" + describe(truth));
        }
    }

    private String offer(String what, Proof proof, Case evidence) {
        String answer;
        try {
            answer = new Certifier(proof.subject().parsed(), 1, () -> {}).certifies(evidence) ? ACCEPTED : "none";
        } catch (Rejection rejection) {
            Matcher rule = RULE.matcher(rejection.getMessage());
            answer = rule.lookingAt() ? rule.group(1) : "unnamed";
        }
        offers.merge(new Offer(what, answer), 1, Integer::sum);
        return answer;
    }

    private static int clocks(Proof proof) {
        return proof.subject().parsed().network().clocks().size();
    }

    private static String describe(Proof proof) {
        return proof.question().arguments() + " "
                + Configurations.flags(proof.question().options()) + "\n" + proof.model();
    }
}
