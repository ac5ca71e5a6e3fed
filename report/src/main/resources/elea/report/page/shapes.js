// Turns the drawing of an automaton into SVG. A node is a box if it has a size, and else a circle, as in UPPAAL.

const RADIUS = 14;
const MOST_NEIGHBOURS = 12;

function towards(from, to, distance) {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const share = Math.min(distance, length / 2) / length;
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** Captions without a place of their own are stacked from a point. */
function captionShapes(captions, fallback) {
  let below = fallback.y;
  return captions.map((caption) => caption.text.split('\n').map((line, i) => {
    const y = caption.x === undefined ? (below += LINE) : caption.y + LINE * (i + 1);
    return label(line.trimEnd(), 80 * CHARACTER, { class: caption.role, x: caption.x ?? fallback.x, y: y - 3 });
  }));
}

function nodeShape(node) {
  const { x, y, width, height } = node;
  const box = (inset, kind) => svg('rect', {
    class: kind, x: x - width / 2 + inset, y: y - height / 2 + inset, width: width - 2 * inset, height: height - 2 * inset, rx: 9 - inset,
  });
  const circle = (inset, kind) => svg('circle', { class: kind, cx: x, cy: y, r: RADIUS - inset });
  const outline = width ? box : circle;
  const corner = width ? { x: x - width / 2 - 7, y: y - height / 2 + 4 } : { x, y: y + 4 };
  return svg(
    'g',
    { class: width ? 'node' : 'node round' },
    svg('title', {}, [node.name, node.initial && 'initial', node.urgency !== 'none' && node.urgency].filter(Boolean).join(', ')),
    outline(0, 'shape'),
    node.initial && outline(3, 'ring'),
    node.urgency !== 'none' && svg('text', { class: 'middle strong', ...corner }, node.urgency[0].toUpperCase()),
    captionShapes(node.captions, { x: x + RADIUS + 4, y: y - 2 * RADIUS }),
  );
}

function arrowPoints(arrow, source, target) {
  if (source.width) return arrow.bends;
  const loop = [{ x: source.x - 18, y: source.y - 44 }, { x: source.x + 18, y: source.y - 44 }];
  const bends = source === target && !arrow.bends.length ? loop : arrow.bends;
  return [towards(source, bends[0] ?? target, RADIUS), ...bends, towards(target, bends.at(-1) ?? source, RADIUS)];
}

function arrowShape(arrow, source, target) {
  const points = arrowPoints(arrow, source, target);
  const [before, tip] = points.slice(-2);
  const xy = (point) => `${point.x} ${point.y}`;
  const corners = points.slice(1, -1).map((point, i) =>
    `L${xy(towards(point, points[i], 8))}Q${xy(point)} ${xy(towards(point, points[i + 2], 8))}`);
  const angle = (Math.atan2(tip.y - before.y, tip.x - before.x) * 180) / Math.PI;
  const middle = towards(points[(points.length >> 1) - 1], points[points.length >> 1], Infinity);
  return svg(
    'g',
    { class: 'arrow' },
    svg('path', { class: 'line', d: `M${xy(points[0])}${corners.join('')}L${xy(towards(tip, before, 4))}` }),
    svg('path', { class: 'head', d: 'M0 0L-8 -3.6V3.6Z', transform: `translate(${xy(tip)}) rotate(${angle})` }),
    captionShapes(arrow.captions, { x: middle.x + 5, y: middle.y - LINE }),
  );
}

/** For an automaton too large to lay out: the edge just taken, the current location, and some edges from there. */
function surroundings(drawing, location, taken) {
  const nodes = [];
  const arrows = [];
  const unplaced = (captions) => captions.map(({ role, text }) => ({ role, text: text.replaceAll('\n', ' ') }));
  const place = (index, x, y) => nodes.push({ ...drawing.nodes[index], x, y, captions: unplaced(drawing.nodes[index].captions) }) - 1;
  const link = (arrow, source, target, bends, x, y) => {
    const captions = unplaced(arrow.captions).map((caption, i, all) => ({ ...caption, x, y: y - LINE * (all.length - i) - 2 }));
    arrows.push({ source, target, bends, captions });
  };
  place(location, 0, 0);
  if (taken !== undefined) link(drawing.arrows[taken], place(drawing.arrows[taken].source, 0, -110), 0, [], 8, -30);
  const leaving = drawing.arrows.filter((arrow) => arrow.source === location);
  leaving.slice(0, MOST_NEIGHBOURS).forEach((arrow, i) => {
    const y = 76 + 66 * i;
    link(arrow, 0, place(arrow.target, 240, y), [{ x: 0, y }], 12, y);
  });
  return { nodes, arrows, leftOut: Math.max(0, leaving.length - MOST_NEIGHBOURS) };
}

