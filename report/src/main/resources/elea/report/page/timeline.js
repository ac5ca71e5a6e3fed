// A column for each position, and a lane for each process and subformula. Only what is in view is drawn, so the cost
// of a step does not depend on the length of the trace.

const ROW = 21;
const BASELINE = 15;
const HEAD = 72;
const SECTION = 22;
const MARGIN = 44;
const ENDINGS = { idle: 'idles', timelock: 'timelock', finite: 'end' };

class Timeline {
  constructor(run, choose) {
    this.run = run;
    this.position = 0;
    this.lanes = [];
    this.laneOf = new Map();
    let y = HEAD;
    // Among many processes, those that never move would only push the others apart.
    const all = range(0, run.locations.length);
    const order = all.length > 8 ? [...all.filter((p) => run.movers.has(p)), ...all.filter((p) => !run.movers.has(p))] : all;
    for (const row of run.rows) {
      this.lanes.push({ row, name: `${' '.repeat(Math.min(row.depth, 6))}${row.text}`, y });
      y += ROW;
    }
    y += run.rows.length ? SECTION / 2 : 0;
    this.split = y - SECTION / 4;
    for (const process of order) {
      this.laneOf.set(process, this.lanes.length);
      this.lanes.push({ process, name: run.data.processes[process].name, y });
      y += ROW;
    }
    this.height = y + 6;
    this.longestName = this.lanes.reduce((most, lane) => Math.max(most, lane.name.length), 6);
    this.picture = svg('svg', { role: 'img', 'aria-label': 'Timeline of the trace' });
    this.sheet = html('div', {}, this.picture);
    this.element = html('div', { class: 'card timeline', scroll: () => this.draw() }, this.sheet);
    this.picture.addEventListener('click', (event) => {
      const box = this.picture.getBoundingClientRect();
      const [x, y] = [event.clientX - box.left, event.clientY - box.top];
      const lane = y > HEAD && this.lanes.find((other) => y >= this.y(other) && y < this.y(other) + ROW);
      if (x > this.names) choose(Math.floor((x - this.x(0) + 8) / this.column));
      else if (lane) choose(this.nextChange(lane, event.shiftKey ? -1 : 1));
    });
    new ResizeObserver(() => this.resize()).observe(this.element);
  }

  /** The nearest position in a direction at which a process moves or a truth changes; this one if there is none. */
  nextChange(lane, direction) {
    const { run } = this;
    for (let p = this.position + direction; p > 0 && p <= run.last; p += direction) {
      if (lane.row ? lane.row.truth.changesAt(p) : run.moves(p).some((move) => move.process === lane.process)) return p;
    }
    return this.position;
  }

  resize() {
    const { run, element } = this;
    this.names = Math.min(this.longestName * CHARACTER + 20, element.clientWidth * 0.34);
    const needed = clamp(Math.max(run.longestWord, run.time(run.last).length) * CHARACTER + 20, 64, 124);
    this.column = clamp(Math.floor((element.clientWidth - this.names - MARGIN - 12) / (run.last + 1)), needed, 200);
    const width = Math.max(element.clientWidth, this.names + MARGIN + this.column * (run.last + 1) + 10);
    Object.assign(this.sheet.style, { width: `${width}px`, height: `${this.height}px` });
    this.show(this.position);
  }

  /** Where the step into a position happens, in the view. */
  x(position) {
    return this.names + MARGIN + position * this.column - this.element.scrollLeft;
  }

  y(lane) {
    return lane.y - this.element.scrollTop;
  }

  show(position) {
    this.position = position;
    if (!this.column) return;
    const { element } = this;
    if (this.x(position) < this.names + MARGIN || this.x(position + 1) > element.clientWidth) {
      element.scrollLeft += this.x(position) - (this.names + element.clientWidth - this.column) / 2;
    }
    const moved = this.run.moves(position).map((move) => this.lanes[this.laneOf.get(move.process)]);
    const [top, bottom] = [Math.min(...moved.map((lane) => lane.y)), Math.max(...moved.map((lane) => lane.y + ROW))];
    if (top < element.scrollTop + HEAD || bottom > element.scrollTop + element.clientHeight) {
      const fits = bottom - top <= element.clientHeight - HEAD;
      element.scrollTop = fits && top >= element.scrollTop + HEAD ? bottom + 6 - element.clientHeight : top - HEAD;
    }
    this.draw();
  }

  draw() {
    const { clientWidth: width, clientHeight: height, scrollLeft } = this.element;
    if (height < HEAD) return;
    const first = clamp(Math.floor((scrollLeft - MARGIN) / this.column), 0, this.run.last);
    const end = Math.min(this.run.last + 1, first + Math.ceil(width / this.column) + 2);
    const lanes = this.lanes.filter((lane) => this.y(lane) + ROW > HEAD && this.y(lane) < height);
    const view = { width, height, first, end, lanes };
    const positions = range(first, end);
    fill(this.picture, { width, height }, []);
    replace(
      this.picture,
      this.loopShade(view, height),
      positions.map((p) => svg('line', { class: 'rule', x1: this.x(p), x2: this.x(p), y1: HEAD, y2: height })),
      lanes.map((lane) => this.lane(lane, view)),
      this.cursor(view),
      positions.map((p) => this.step(p)),
      this.run.reasons.map((reason, i) => this.mark(reason, i, view)),
      svg('rect', { class: 'cover', width, height: HEAD - 3 }),
      this.loopShade(view, HEAD - 3),
      this.loopBracket(view),
      positions.map((p) => this.heading(p)),
      this.legend(view),
    );
  }

  /** A rectangle over some positions, cut to just beyond the view. */
  band(from, to, view) {
    const x = clamp(this.x(from), -20, view.width + 20);
    return { x, width: clamp(this.x(to), -20, view.width + 20) - x };
  }

  loopShade(view, height) {
    const { run } = this;
    return run.loops && svg('rect', { class: 'loop', ...this.band(run.trace.loopStart + 1, run.last + 1, view), height });
  }

  loopBracket(view) {
    const { run } = this;
    if (!run.loops) return null;
    const { x, width } = this.band(run.trace.loopStart + 1, run.last + 1, view);
    const left = Math.max(x, this.names) + 8;
    const words = run.trace.ending === 'loop' ? 'loop, repeats for ever' : 'Zeno loop, repeats in bounded time';
    return width > 0 && [
      svg('path', { class: 'bracket', d: `M${x} 22V18H${x + width}V22` }),
      label(`\u21bb ${words}`, Math.max(x + width, view.width) - left, { class: 'turn', x: left, y: 13 }),
    ];
  }

  lane(lane, view) {
    const y = this.y(lane);
    const series = lane.row ? lane.row.truth : this.run.locations[lane.process];
    return series.stretches(view.first, view.end).map(({ from, to, value }) => {
      const { x, width } = this.band(from, to, view);
      const left = Math.max(x, this.names - 10) + 14;
      const text = lane.row ? value : this.run.locationName(lane.process, value);
      const paint = lane.row ? { class: value } : { class: 'stay', style: `--hue: ${(205 + value * 83) % 360}` };
      return width > 2 && [
        svg('rect', { ...paint, x: x + 1, y: y + 2, width: width - 2, height: ROW - 4, rx: 3 }),
        x + width - left > 20 && label(text, x + width - left - 4, { class: value === 'false' ? 'faint' : '', x: left, y: y + BASELINE }),
      ];
    });
  }

  cursor({ height }) {
    const x = this.x(this.position);
    return svg('rect', { class: 'cursor', x, y: HEAD - 2, width: this.column, height: height - HEAD, rx: 3 });
  }

  /** A dot for each process that moves, and a line between those that move together. */
  step(position) {
    const x = this.x(position);
    const moves = this.run.moves(position);
    const ys = moves.map((move) => this.y(this.lanes[this.laneOf.get(move.process)]) + ROW / 2);
    return [
      moves.length > 1 && svg('line', { class: 'sync', x1: x, x2: x, y1: Math.min(...ys), y2: Math.max(...ys) }),
      moves.map((move, i) => svg(
        'circle',
        { class: move.event.endsWith('?') ? 'move receives' : 'move', cx: x, cy: ys[i], r: 4.5 },
        svg('title', {}, move.event),
      )),
    ];
  }

  mark(reason, index, view) {
    const { reasons, last } = this.run;
    const y = this.y(this.lanes[reason.row]);
    const step = Math.min(reason.step, last);
    const earlier = reasons.slice(0, index).filter((other) => other.row === reason.row && other.step === reason.step);
    const to = reason.mark !== 'stays' ? step + 1 : reason.end < 0 ? last + 1 : reason.end;
    const cx = this.x(step) - 19 * earlier.length;
    return svg(
      'g',
      { class: `mark ${reason.mark}` },
      svg('title', {}, reason.text.replaceAll('`', '')),
      reason.mark !== 'arises' && svg('rect', { ...this.band(step, to, view), y: y + 2, height: ROW - 4, rx: 3 }),
      svg('circle', { cx, cy: y + ROW / 2, r: 9 }),
      svg('text', { class: 'middle', x: cx, y: y + ROW / 2 + 4 }, index + 1),
    );
  }

  heading(position) {
    const { run } = this;
    const x = this.x(position);
    const moves = run.moves(position);
    const event = moves.length > 1 ? moves[0].event.replace(/!$/, '') : moves[0]?.event ?? '';
    const name = position === 0 ? 'start' : position > run.steps ? ENDINGS[run.trace.ending] : grouped(position);
    const weight = position === this.position ? 'middle strong' : 'middle';
    return [
      svg('text', { class: `${weight} faint`, x, y: 35 }, name),
      label(run.idlesAt(position) ? '\u2192 \u221e' : run.time(position), this.column - 4, { class: weight, x, y: 50 }),
      label(event, this.column - 4, { class: `${weight} event`, x, y: 65 }),
    ];
  }

  legend({ width, height, lanes }) {
    const split = this.split - this.element.scrollTop;
    const movers = new Set(this.run.moves(this.position).map((move) => move.process));
    const name = (lane) => svg(
      'g',
      { class: 'name' },
      svg('title', {}, `${lane.name.trim()}\nClick for its next ${lane.row ? 'change' : 'move'}; with Shift, the one before.`),
      svg('text', { class: lane.row ? '' : movers.has(lane.process) ? 'strong moves' : 'strong', x: 10, y: this.y(lane) + BASELINE },
        shortened(lane.name, this.names - 14)),
    );
    return [
      svg('rect', { class: 'cover', width: this.names, height }),
      lanes.map(name),
      svg('rect', { class: 'cover', width: this.names, height: HEAD - 3 }),
      ['step', 'time', 'event'].map((word, i) => svg('text', { class: 'faint', x: 10, y: 35 + LINE * i }, word)),
      svg('line', { class: 'border', x1: this.names, x2: this.names, y2: height }),
      this.run.rows.length > 0 && split > HEAD && svg('line', { class: 'border', x2: width, y1: split, y2: split }),
    ];
  }
}

