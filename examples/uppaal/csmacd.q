// Holds: some step is always possible.
A[] not deadlock

// Holds: two stations send together only in the first moments of their messages.
A[] Station(1).Start && Station(2).Start imply Station(1).x < 2 * SIGMA

// Violated, but only by a Zeno path: another station backs off for ever in no time.
Station(1).Start --> not Station(1).Start
