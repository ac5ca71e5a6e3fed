package elea.tests.differential;

import elea.api.Options;
import elea.api.Property;
import elea.api.Trace;
import elea.frontend.ParsedModel;
import elea.tests.oracle.Regions;
import elea.tests.semantics.TooLarge;
import java.util.List;

/** A property, with all else that decides its verdict. */
interface Question {
    Property property();

    default List<Property> assumptions() {
        return List.of();
    }

    /** The options that define a run; none that steer the search. */
    default Options options() {
        return Options.defaults();
    }

    /** Whether a single path can show that it holds. Otherwise one can show that it is violated, if anything. */
    default boolean isExistential() {
        return false;
    }

    /** The property and its assumptions, as on a command line. */
    String arguments();

    /** Throws {@link TooLarge} if the oracle cannot answer. */
    Expectation expectation(ParsedModel model, Regions regions);

    /** Throws {@link BadTrace} unless the trace is a counterexample or a witness, whichever the property has. */
    void replay(ParsedModel model, Regions regions, Trace trace);
}
