// A picture of each process, with its current location and the edge that it has just taken.

const ALL_AT_FIRST = 6;
const MOST_PICTURES = 60;
const LEAST_SCALE = 0.75;

class Automaton {
  constructor(run, process) {
    this.run = run;
    this.process = process;
    this.drawing = run.drawing(process);
    this.caption = html('span', { class: 'faint' });
    this.frame = html('div', { class: 'picture' });
    this.element = html('div', { class: 'card automaton' }, html('h3', {}, run.data.processes[process].name, this.caption), this.frame);
  }

  /** Requires that the element is on the page, since the picture is measured. */
  draw({ nodes, arrows }) {
    this.arrows = arrows.map((arrow) => arrowShape(arrow, nodes[arrow.source], nodes[arrow.target]));
    this.nodes = nodes.map(nodeShape);
    const picture = svg('svg', { role: 'img' }, this.arrows, this.nodes);
    replace(this.frame, picture);
    const box = picture.getBBox();
    const [width, height] = [box.width + 16, box.height + 16];
    // A synchronisation is best seen with both of its processes side by side.
    const room = this.element.parentNode.clientWidth / Math.min(2, this.run.locations.length) - 30;
    const scale = clamp(Math.min(room / width, 340 / height), LEAST_SCALE, 1);
    fill(picture, { viewBox: `${box.x - 8} ${box.y - 8} ${width} ${height}`, width: width * scale, height: height * scale }, []);
  }

  show(position, move) {
    const location = this.run.locations[this.process].at(position);
    let words = ` in ${this.drawing.nodes[location].name}`;
    let current;
    if (this.drawing.nodes[0].x === undefined) {
      const part = surroundings(this.drawing, location, move?.arrow);
      this.draw(part);
      words += `, one of ${count(this.drawing.nodes.length, 'location')}`;
      words += part.leftOut ? `; ${count(part.leftOut, 'further edge')} not shown` : '';
      current = [this.nodes[0], move && this.arrows[0]];
    } else {
      if (!this.nodes) this.draw(this.drawing);
      current = [this.nodes[location], this.arrows[move?.arrow]];
    }
    for (const shape of this.frame.querySelectorAll('.current')) shape.classList.remove('current');
    for (const shape of current) shape?.classList.add('current');
    this.element.classList.toggle('moved', Boolean(move));
    replace(this.caption, words);
    this.reveal(current[0]);
  }

  reveal(node) {
    const [inner, outer] = [node.getBoundingClientRect(), this.frame.getBoundingClientRect()];
    if (inner.left < outer.left || inner.right > outer.right) this.frame.scrollLeft += inner.left - outer.left - outer.width / 2;
    if (inner.top < outer.top || inner.bottom > outer.bottom) this.frame.scrollTop += inner.top - outer.top - outer.height / 2;
  }
}

class Automata {
  constructor(run) {
    this.run = run;
    this.pictures = [];
    this.box = html('input', { type: 'checkbox', change: () => this.show(this.position) });
    this.box.checked = run.locations.length > ALL_AT_FIRST;
    this.choice = run.locations.length > 2 && html('label', {}, this.box, ' Draw only the processes that move in this step');
    this.element = html('div', { class: 'automata' });
  }

  show(position) {
    this.position = position;
    const moves = new Map(this.run.moves(position).map((move) => [move.process, move]));
    const all = range(0, this.run.locations.length);
    // Where nothing moves, the step beside it shows which processes matter.
    const near = this.run.moves(clamp(position, 1, this.run.steps)).map((move) => move.process);
    const wanted = !this.box.checked ? all : near.length ? near : all.slice(0, ALL_AT_FIRST);
    const shown = wanted.slice(0, MOST_PICTURES);
    for (const process of shown) this.pictures[process] ??= new Automaton(this.run, process);
    if (`${wanted}` !== this.listed) {
      this.listed = `${wanted}`;
      replace(
        this.element,
        this.choice,
        shown.map((process) => this.pictures[process].element),
        wanted.length > shown.length && html('p', { class: 'faint' }, `${grouped(wanted.length - shown.length)} more are not drawn.`),
      );
    }
    for (const process of shown) this.pictures[process].show(position, moves.get(process));
    // If the pictures need several rows, the one that moves could be out of sight.
    const wraps = this.pictures[shown[0]].element.offsetTop < this.pictures[shown.at(-1)].element.offsetTop;
    const first = !this.started;
    this.started = true;
    if (first && wraps && this.choice && !this.box.checked) this.box.click();
  }
}

