package elea.engine.result;

import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The clocks of a state in the public API, which also know which of them stand still. One more component of its record
 * would break the patterns that take it apart.
 */
public final class ClockValues<V> extends AbstractMap<String, V> {
    private final Map<String, V> values;
    private final List<String> stopped;

    public ClockValues(Map<String, V> values, List<String> stopped) {
        this.values = values;
        this.stopped = stopped;
    }

    public List<String> stopped() {
        return stopped;
    }

    @Override
    public @Nullable V get(@Nullable Object name) {
        return values.get(name);
    }

    @Override
    public Set<Entry<String, V>> entrySet() {
        return values.entrySet();
    }
}
