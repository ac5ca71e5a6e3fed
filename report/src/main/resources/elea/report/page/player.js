// One trace: what it shows, the controls that step through it, and the state at the chosen position.

const MOST_VALUES = 200;
const MANY_LANES = 16;

function shapeOf(run) {
  const { loopStart, ending, periodic } = run.trace;
  const prefix = loopStart ? `${count(loopStart, 'step')}, then ` : '';
  const loop = `${prefix}a loop of ${count(run.steps - loopStart, 'step')} that repeats for ever`;
  const drift = periodic ? '' : '. Later turns take other delays';
  return {
    finite: run.steps ? count(run.steps, 'step') : 'no step is needed',
    loop: loop + drift,
    'zeno-loop': `${loop} in a bounded time${drift}`,
    idle: `${prefix}no more steps, while time passes for ever`,
    timelock: `${prefix}a timelock: no step is possible, and time cannot pass`,
  }[ending];
}

class Player {
  constructor(data, entry, moved) {
    const run = new Run(data, entry);
    this.run = run;
    this.moved = moved;
    this.timeline = new Timeline(run, (position) => this.go(position));
    this.automata = new Automata(run);
    this.step = html('div');
    this.values = html('div');
    const many = data.clocks.length + run.variables.length > 20;
    this.filter = html('input', { type: 'search', placeholder: 'Find a clock or variable', input: () => this.showValues() });
    const kind = { holds: 'Witness', violated: 'Counterexample' }[entry.verdict] ?? 'Trace';
    const reasons = run.reasons.map((reason, i) => html(
      'li',
      {},
      html('button', { click: () => this.go(reason.step) }, html('span', { class: `number ${reason.mark}` }, i + 1), prose(reason.text)),
    ));
    // The reasons say what the notes on obligations do.
    const notes = run.trace.notes.filter((note) => !reasons.length || !note.startsWith('The obligation'));
    this.element = html(
      'div',
      {},
      html('h2', {}, kind, html('span', { class: 'faint' }, ` \u00b7 ${shapeOf(run)}`)),
      html('ul', { class: 'reasons' }, notes.map((note) => html('li', {}, prose(note))), reasons),
      this.controls(),
      html(
        'div',
        { class: this.timeline.lanes.length > MANY_LANES ? 'views tall' : 'views' },
        this.timeline.element,
        html('div', { class: 'details' }, html('div', { class: 'card state' }, this.step, many && this.filter, this.values), this.automata.element),
      ),
    );
  }

  controls() {
    const { run } = this;
    const button = (id, text, key) => html('button', { id, click: () => this.press(key) }, text);
    const input = (type, event) => html('input', {
      type, min: 0, max: run.last, 'aria-label': 'Step', [event]: ({ target }) => this.go(Number(target.value)),
    });
    this.backwards = [button('first', 'Start', 'Home'), button('back', '\u2190 Back', 'ArrowLeft')];
    this.forwards = [button('next', 'Next \u2192', 'ArrowRight'), button('last', 'End', 'End')];
    this.inputs = [input('range', 'input'), input('number', 'change')];
    return html(
      'div',
      { class: 'controls' },
      this.backwards,
      this.forwards,
      run.loops && button('loop', '\u21bb Loop', 'l'),
      this.inputs,
      html('span', { class: 'faint keys' }, `Keys: \u2190 \u2192, with Shift 10 steps, Home, End${run.loops ? ', L' : ''}`),
    );
  }

  /** Whether the key meant something. */
  press(key, far = false) {
    const stride = far ? 10 : 1;
    const loop = this.run.loops ? this.run.trace.loopStart + 1 : undefined;
    const target = {
      ArrowLeft: this.position - stride, ArrowRight: this.position + stride, Home: 0, End: this.run.last, l: loop, L: loop,
    }[key];
    if (target !== undefined) this.go(target);
    return target !== undefined;
  }

  go(wanted) {
    const position = clamp(Math.round(wanted) || 0, 0, this.run.last);
    this.position = position;
    for (const input of this.inputs) input.value = position;
    for (const button of this.backwards) button.disabled = position === 0;
    for (const button of this.forwards) button.disabled = position === this.run.last;
    this.showStep();
    this.showValues();
    this.timeline.show(position);
    this.automata.show(position);
    this.moved(position);
  }

  showStep() {
    const { run, position } = this;
    const ending = { idle: 'Idling', timelock: 'Timelock', finite: 'End' }[run.trace.ending];
    const title = position === 0 ? 'Start' : position > run.steps ? ending : `Step ${grouped(position)} of ${grouped(run.steps)}`;
    let when = `at time ${run.time(position)}${position ? `, after a delay of ${run.delay(position)}` : ''}`;
    if (run.idlesAt(position)) when = `from time ${run.time(position)} on, for ever`;
    const moves = run.moves(position).map(({ process, event, source, target }) => html(
      'div',
      {},
      html('b', {}, run.data.processes[process].name),
      ` ${run.locationName(process, source)} \u2192 ${run.locationName(process, target)} `,
      html('span', { class: 'faint' }, event),
    ));
    replace(this.step, html('h3', { id: 'position' }, title), html('div', { class: 'faint' }, when), html('div', { class: 'list' }, moves));
  }

  showValues() {
    const { run, position } = this;
    const stepped = position > 0 && position <= run.steps;
    const reading = (c, from) => run.clock(c, from, run.time(position)) + (run.isStopped(c, from) ? ' (stopped)' : '');
    const clock = (c) => [stepped && reading(c, position - 1), reading(c, position)];
    const variable = (v) => [stepped && run.variables[v].at(position - 1), run.variables[v].at(position)];
    replace(
      this.values,
      this.table('Clocks', run.data.clocks, run.clocks, stepped, clock),
      this.table('Variables', run.trace.variables, run.variables, stepped, variable),
    );
  }

  /** In a long list, what the step changes comes first. */
  table(title, names, series, stepped, values) {
    const changed = (i) => series[i].changesAt(this.position);
    let found = range(0, names.length).filter((i) => names[i].toLowerCase().includes(this.filter.value.toLowerCase()));
    if (found.length > 12) found = [...found.filter(changed), ...found.filter((i) => !changed(i))];
    const rows = found.slice(0, MOST_VALUES).map((i) => html(
      'tr',
      { class: changed(i) ? 'changed' : undefined },
      [names[i], ...values(i)].map((cell) => html('td', {}, cell)),
    ));
    const heading = html('tr', {}, ['', 'before', 'after'].map((word) => html('th', {}, stepped && word)));
    return rows.length > 0 && [
      html('h3', {}, title),
      html(
        'div',
        { class: 'list' },
        html('table', { id: title.toLowerCase() }, heading, rows),
        found.length > rows.length && html('div', { class: 'faint' }, `and ${grouped(found.length - rows.length)} more`),
      ),
    ];
  }
}

