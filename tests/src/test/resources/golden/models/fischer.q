// Holds: two processes are never inside together.
A[] forall (i : id_t) forall (j : id_t) P(i).cs && P(j).cs imply i == j

// Holds: some step is always possible.
A[] not deadlock

// Holds: a request is followed by a write.
P(1).req --> P(1).wait

// Violated: P(1) may starve.
P(1).req --> P(1).cs
