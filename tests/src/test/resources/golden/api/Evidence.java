package elea.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

public final class Evidence {
    private Evidence() {}
    public Evidence about(List<Property> a, List<Property> b, Options c) { throw null; }
    public void certify(Model a, Options b, Progress c, Consumer<Result> d) { throw null; }
    public Map<String, Integer> constants() { throw null; }
    public static Evidence read(Path a) { throw null; }
    public List<Evidence.SavedTrace> traces(Model a) { throw null; }
    public record SavedTrace(String property, Optional<String> name, Verdict verdict, Trace trace) {}
}
