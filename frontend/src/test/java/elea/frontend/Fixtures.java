package elea.frontend;

import elea.frontend.source.InputException;
import elea.frontend.source.Source;
import elea.frontend.source.Span;
import java.util.Map;

/** Reads small models from text, and gives what is wrong with them. */
final class Fixtures {
    /** Ends the declarations of a model that needs no automaton. */
    static final String IDLE = "\nprocess Idle() { state A; init A; }\nsystem Idle;";

    private Fixtures() {}

    static ParsedModel model(String fileName, String text) {
        return Models.parse(new Source(fileName, text), Map.of());
    }

    static ParsedModel xta(String text) {
        return model("m.xta", text);
    }

    /** A model whose process `P` has one edge, with these labels, on line 3. */
    static String edge(String declarations, String labels) {
        return declarations + "\nprocess P() { state A, B; init A; trans A -> B {\n" + labels + "\n}; }\nsystem P;";
    }

    /** The invariant of the first location of the first process, as text. */
    static String firstInvariant(ParsedModel model) {
        return new Printer(model)
                .show(model.network().processes().get(0).locations().get(0).invariant());
    }

    static Span text(String text) {
        return new Source("arg", text).all();
    }

    /** The value of a constant expression after some declarations. */
    static int value(String declarations, String expression) {
        return xta(declarations + "\nconst int result = " + expression + ";" + IDLE)
                .vocabulary()
                .constant(text("result"));
    }

    static String refusal(Runnable reading) {
        try {
            reading.run();
        } catch (InputException e) {
            return e.diagnostic().summary();
        }
        throw new AssertionError("the input was accepted");
    }

    static String refusal(String fileName, String text) {
        return refusal(() -> model(fileName, text));
    }
}
