package elea.product.code;

import elea.frontend.network.Network;
import elea.storage.Worker;

/** The compiled code of one model and its properties, which all threads run, each on a {@link Machine} of its own. */
public final class Code {
    final Layout layout;
    final Compiler compiler;
    final boolean overflowWraps;
    final long[] initial;

    /** @param propertyValues how many values the {@linkplain Layout#propertyCell property's cell} must hold */
    public Code(Network network, int propertyValues) {
        layout = new Layout(network, propertyValues);
        compiler = new Compiler(layout);
        overflowWraps = network.overflowWraps();
        initial = layout.initialMemory();
    }

    public Layout layout() {
        return layout;
    }

    /** Adds code. Requires the main thread, which compiles only while the other workers rest. */
    public Compiler compiler() {
        assert Worker.MAIN.isCalling();
        return compiler;
    }
}
