// The heading and the list of verdicts. The address ends in the entry and the step on show, as in #2:14.

const data = JSON.parse(document.getElementById('data').textContent);
const chartRows = data.entries.filter((entry) => entry.configuration);
const entries = data.entries.filter((entry) => !entry.configuration);
if (chartRows.length) entries.push({ ...(chartRows.find(isDecided) ?? chartRows[0]), stats: null });
let player = null;
let pending = 0;

function costOf({ stored, visited, transitions, bytes, seconds }) {
  return `${count(stored, 'state')} stored, ${grouped(visited)} visited, ${count(transitions, 'transition')}, `
    + `${memory(bytes)}, ${seconds.toFixed(2)} s`;
}

function entryLine(entry, index) {
  const remarks = (entry.warnings ?? []).map(([code, message]) => `Warning (${code}): ${message}`);
  if (entry.reason) remarks.push(`Reason: ${entry.reason}`);
  if (entry.omittedSteps !== undefined) {
    const why = entry.omittedBecause ? `is left out: ${entry.omittedBecause}` : 'is too long for this page; --json has it';
    remarks.push(`Its trace of ${count(entry.omittedSteps, 'step')} ${why}.`);
    // A limit may have cut it off anywhere.
    delete entry.trace;
  }
  return html(
    'div',
    { class: entry.trace ? 'entry playable' : 'entry', click: entry.trace && (() => play(index)) },
    html('span', { class: `badge ${entry.verdict}` }, entry.verdict),
    html(
      'span',
      {},
      entry.name && html('b', {}, `${entry.name}: `),
      entry.warnings ? html('code', {}, entry.title) : prose(entry.title),
      entry.value && [' has the value ', html('b', {}, entry.value)],
      'certified' in entry && html('span', { class: 'faint' }, entry.certified ? ' \u00b7 certified' : ' \u00b7 not certified'),
    ),
    html('span', { class: 'cost faint' }, entry.stats && entry.verdict !== 'unsupported' && costOf(entry.stats)),
    entry.trace ? html('button', { class: 'link' }, 'Show trace') : html('span'),
    entry.details && html('pre', { class: 'faint' }, entry.details),
    remarks.map((remark) => html('div', { class: 'remark' }, prose(remark))),
  );
}

/** Without a step, it starts at the first reason that points beyond the start. */
function play(index, step) {
  const entry = entries[index];
  lines.forEach((line, i) => {
    line.classList.toggle('chosen', i === index);
    if (entries[i].trace) replace(line.querySelector('.link'), i === index ? 'Shown below' : 'Show trace');
  });
  player = new Player(data, entry, (position) => {
    // Browsers limit how often a page may change its address, and a held key would pass that.
    clearTimeout(pending);
    pending = setTimeout(() => history.replaceState(null, '', `#${index + 1}:${position}`), 300);
  });
  replace(document.getElementById('trace'), player.element);
  const list = document.getElementById('entries');
  const top = lines[index].offsetTop;
  if (top < list.scrollTop || top > list.scrollTop + list.clientHeight) list.scrollTop = top;
  player.timeline.resize();
  player.go(step ?? entry.reasons.find((reason) => reason.step > 0)?.step ?? 0);
}

function followAddress() {
  const [, number, step] = /^#(\d+):(\d+)$/.exec(location.hash) ?? [];
  const violation = entries.findIndex((entry) => entry.trace && entry.verdict !== 'holds');
  const first = violation < 0 ? entries.findIndex((entry) => entry.trace) : violation;
  if (entries[number - 1]?.trace) play(number - 1, Number(step));
  else if (first >= 0) play(first);
}

document.title = `${harmless(data.file)} \u00b7 Elea`;
replace(
  document.getElementById('heading'),
  html('h1', {}, data.file),
  html('span', { class: 'faint' }, `Elea report \u00b7 ${grouped(data.processCount)} process${data.processCount === 1 ? '' : 'es'}, ${count(data.clocks.length, 'clock')}`),
  data.settings.map((setting) => html('code', {}, setting)),
);
const lines = entries.map(entryLine);
replace(document.getElementById('entries'), lines);
if (chartRows.length) showChart(document.getElementById('chart'), chartRows);
followAddress();
addEventListener('hashchange', followAddress);
addEventListener('keydown', (event) => {
  const typing = event.target.matches?.('input[type=number], input[type=search]');
  const plain = !typing && !event.altKey && !event.ctrlKey && !event.metaKey;
  if (plain && player?.press(event.key, event.shiftKey)) event.preventDefault();
});
