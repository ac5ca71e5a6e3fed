// The cost of one property under several configurations, as a table of bars.

function memory(bytes) {
  if (bytes < 2 ** 20) return `${Math.ceil(bytes / 1024)} kB`;
  return bytes < 2 ** 30 ? `${(bytes / 2 ** 20).toFixed(1)} MB` : `${(bytes / 2 ** 30).toFixed(1)} GB`;
}

const MEASURES = [
  ['seconds', 'time', (seconds) => `${seconds.toFixed(seconds < 0.1 ? 4 : 3)} s`],
  ['stored', 'states stored', grouped],
  ['visited', 'states visited', grouped],
  ['transitions', 'transitions', grouped],
  ['bytes', 'memory', memory],
];

function isDecided(row) {
  return row.verdict === 'holds' || row.verdict === 'violated';
}

function measureCell(row, rows, [key, , format], logarithmic) {
  const value = row.stats[key];
  const values = rows.map((other) => other.stats[key]).filter((other) => other > 0);
  const floor = Math.min(...values) / 2;
  const scale = (amount) => (logarithmic ? Math.log(amount / floor) : amount);
  const share = value > 0 ? scale(value) / scale(Math.max(...values)) : 0;
  const least = value === Math.min(...rows.filter(isDecided).map((other) => other.stats[key]));
  return html(
    'td',
    { class: `measure ${!isDecided(row) ? 'stopped' : least ? 'least' : ''}` },
    format(value),
    html('div', { class: 'bar', style: `width: ${100 * share}%` }),
  );
}

function showChart(section, rows) {
  const table = html('table');
  const box = html('input', { type: 'checkbox', change: draw });
  const reasons = [...new Set(rows.map((row) => row.reason).filter(Boolean))];
  function draw() {
    replace(
      table,
      html('tr', {}, ['configuration', 'verdict', ...MEASURES.map((measure) => measure[1])].map((word) => html('th', {}, word))),
      rows.map((row) => html(
        'tr',
        {},
        html('td', {}, row.configuration.split(/ (?=--)/).map((option) => html('code', {}, option))),
        html('td', {}, html('span', { class: `badge ${row.verdict}` }, row.verdict), row.value && `\u00a0${row.value}`,
          row.reason && `\u00a0(${reasons.indexOf(row.reason) + 1})`),
        row.verdict !== 'unsupported' && MEASURES.map((measure) => measureCell(row, rows, measure, box.checked)),
      )),
    );
  }
  const times = rows.filter(isDecided).map((row) => row.stats.seconds);
  box.checked = Math.max(...rows.map((row) => row.stats.seconds)) > 100 * Math.min(...times);
  draw();
  replace(
    section,
    html('h2', {}, 'Comparison'),
    html('label', {}, box, ' Logarithmic scale'),
    html('span', { class: 'faint' }, ' \u00b7 Shorter is better, and green is the least. A striped bar is a search that ended without a verdict.'),
    html('div', { class: 'card' }, table),
    reasons.map((reason, i) => html('p', {}, `(${i + 1}) `, prose(reason))),
  );
}

