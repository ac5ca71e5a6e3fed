package elea.api;

import java.util.List;
import java.util.Optional;

public record Result(String property, Optional<String> name, Verdict verdict, Optional<String> value, Optional<String> reason, List<Warning> warnings, Optional<Trace> trace, Statistics statistics, Optional<Boolean> certified) {
    public Result(String a, Optional<String> b, Verdict c, Optional<String> d, Optional<String> e, List<Warning> f, Optional<Trace> g, Statistics h) { this(null, null, null, null, null, null, null, null, null); }
}
