// Holds: no job misses its deadline.
A[] forall (i : id_t) not Task(i).missed

// Holds: the worst response time of the last task.
sup{Task(2).pending}: Task(2).age
