package elea.emptiness;

import elea.storage.Budget;

/** What every search is given, besides its graph. */
public record SearchContext(Budget budget, Thresholds thresholds) {
    /** See {@link Budget#scratch}. */
    public SearchContext scratch() {
        return new SearchContext(budget.scratch(), thresholds);
    }
}
