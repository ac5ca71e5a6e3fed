package elea.cli;

import elea.api.Evidence;
import elea.api.Model;

/** {@code elea certify}: checks saved evidence, without a search. */
final class CertifyCommand implements Command {
    private final Question question = new Question();
    private String evidenceFile = "";
    private Status status = Status.OK;

    @Override
    public void declare(Arguments arguments) {
        arguments.describe("MODEL EVIDENCE [PROPERTY...] [OPTION...]", """
                Checks the traces and certificates that `elea check --evidence` has saved, with a small checker that
                shares no code with the search. Without properties it checks all that the file holds. With some, the
                file must be about just these, with the same --assume, --zeno and --idle.
                """, """
                Examples:
                  elea check fischer.tck --ltl 'G !(cs1 & cs2)' --evidence mutex.evidence
                  elea certify fischer.tck mutex.evidence --ltl 'G !(cs1 & cs2)'

                Exit status: 0 every verdict is proved, be it holds or violated; 2 bad input, or the evidence is
                rejected; 3 a verdict has no evidence that can be checked, or a limit was hit; 4 a bug in Elea.
                """);
        question.declareSubject(arguments);
        arguments.operand("EVIDENCE", "A file from `elea check --evidence`.", file -> evidenceFile = file);
        question.declareThreadsAndTime(arguments);
    }

    @Override
    public Status run(Reply reply, Console console) {
        Evidence saved = Evidence.read(Arguments.path(evidenceFile));
        Model model = question.load(saved.constants());
        try (ProgressLine progress = new ProgressLine(console)) {
            question.select(saved, model).certify(model, question.options(), progress, result -> {
                progress.erase();
                status = status.and(result.certified().orElse(false) ? Status.OK : Status.UNDECIDED);
                reply.result(result);
            });
        }
        return reply.finish(status);
    }
}
