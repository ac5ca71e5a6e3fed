// The state at any position of a trace. Position 0 is the start, and position i is what step i enters.

/** Adds two exact times, such as "51/2", or subtracts the second. */
function sum(a, b, sign = 1n) {
  const [[p, q = 1n], [r, s = 1n]] = [a, b].map((text) => text.split('/').map(BigInt));
  const [numerator, denominator] = [p * s + sign * r * q, q * s];
  let [x, y] = [numerator < 0n ? -numerator : numerator, denominator];
  while (y) [x, y] = [y, x % y];
  return denominator === x ? `${numerator / x}` : `${numerator / x}/${denominator / x}`;
}

/** A value that changes at some positions. */
class Series {
  constructor(from, values) {
    this.from = from;
    this.values = values;
  }

  set(position, value) {
    this.from.push(position);
    this.values.push(value);
  }

  index(position) {
    let [low, high] = [0, this.from.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.from[middle] <= position) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  at(position) {
    return this.values[this.index(position)];
  }

  changesAt(position) {
    return position > 0 && this.from[this.index(position)] === position;
  }

  /** The stretches of one value, cut to the positions from `first` to before `end`. */
  stretches(first, end) {
    return range(this.index(first), this.index(end - 1) + 1).map((i) => ({
      from: Math.max(first, this.from[i]),
      to: Math.min(end, this.from[i + 1] ?? end),
      value: this.values[i],
    }));
  }
}

function pairs(list) {
  return range(0, list.length / 2).map((i) => [list[2 * i], list[2 * i + 1]]);
}

class Run {
  constructor(data, entry) {
    this.data = data;
    this.trace = entry.trace;
    this.steps = this.trace.steps.length;
    this.loops = this.trace.loopStart < this.steps;
    // What follows the last step has a position of its own, if there is anything to see.
    const ends = !this.loops && (this.trace.ending !== 'finite' || this.trace.lastDelay !== '0');
    this.last = this.steps + (ends ? 1 : 0);
    this.rows = entry.rows.map((row) => ({ ...row, truth: new Series(row.from, row.values) }));
    this.reasons = entry.reasons;
    this.locations = this.trace.locations.map((location) => new Series([0], [location]));
    this.variables = this.trace.values.map((value) => new Series([0], [value]));
    // A clock has an entry wherever it is set, stopped or started.
    this.clocks = data.clocks.map(() => new Series([0], [{ value: '0', stopped: false }]));
    for (const clock of this.trace.stopped) this.clocks[clock].at(0).stopped = true;
    this.movers = new Set();
    this.longestWord = 0;
    this.trace.steps.forEach((step, i) => this.record(i + 1, step));
  }

  record(position, [, , variables, clocks, switched = []]) {
    for (const move of this.moves(position)) {
      this.movers.add(move.process);
      this.longestWord = Math.max(this.longestWord, move.event.length, this.locationName(move.process, move.target).length);
      if (move.source !== move.target) this.locations[move.process].set(position, move.target);
    }
    for (const [variable, value] of pairs(variables)) this.variables[variable].set(position, value);
    for (const [clock, value] of pairs(clocks)) this.clocks[clock].set(position, { value, stopped: this.isStopped(clock, position) });
    for (const [clock, value] of pairs(switched)) this.clocks[clock].set(position, { value, stopped: !this.isStopped(clock, position) });
  }

  drawing(process) {
    return this.data.drawings[this.data.processes[process].drawing];
  }

  locationName(process, location) {
    return this.drawing(process).nodes[location].name;
  }

  moves(position) {
    return pairs(this.trace.steps[position - 1]?.[1] ?? []).map(([process, edge]) => {
      const { arrows, events } = this.data.processes[process];
      const { source, target } = this.drawing(process).arrows[arrows[edge]];
      return { process, arrow: arrows[edge], event: this.data.events[events[edge]], source, target };
    });
  }

  time(position) {
    if (position > this.steps) return sum(this.time(this.steps), this.trace.lastDelay);
    return position === 0 ? '0' : this.trace.steps[position - 1][0];
  }

  /** The delay that leads to a position. */
  delay(position) {
    return sum(this.time(position), this.time(position - 1), -1n);
  }

  /** Whether the position stands for an endless wait. */
  idlesAt(position) {
    return position > this.steps && this.trace.ending === 'idle';
  }

  /** The value of a clock at a position, or at a time before the next. */
  clock(clock, position, time = this.time(position)) {
    const series = this.clocks[clock];
    const i = series.index(position);
    const { value, stopped } = series.values[i];
    return stopped ? value : sum(value, sum(time, this.time(series.from[i]), -1n));
  }

  isStopped(clock, position) {
    return this.clocks[clock].at(position).stopped;
  }
}

