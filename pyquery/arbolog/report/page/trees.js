// Trees as SVG. Corpus text only ever becomes text nodes.

const SVG = "http://www.w3.org/2000/svg";
const PHRASE_STEP = 46, ARC_STEP = 22, WORD_HEIGHT = 52, MARGIN = 12;
const ruler = document.createElement("canvas").getContext("2d");

function textWidth(text, size) {
  ruler.font = `${size}px system-ui, sans-serif`;
  return ruler.measureText(text).width;
}

function shape(parent, name, attributes, text) {
  const made = parent.appendChild(document.createElementNS(SVG, name));
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
  if (text !== undefined) made.textContent = text;
  return made;
}

function boxedText(parent, x, y, text, textClass, boxClass = "", padding = 2) {
  const width = textWidth(text, 12) + 2 * padding, height = 12 + padding;
  const box = { x: x - width / 2, y: y - height / 2, width, height, rx: padding, class: boxClass };
  shape(parent, "rect", box);
  shape(parent, "text", { x, y: y + 4, class: textClass }, text);
}

// The lowest level, from `lowest` up, on which nothing overlaps the stretch.
function freeLevel(taken, lowest, left, right) {
  let level = lowest;
  while ((taken[level] ??= []).some(([from, to]) => from < right && left < to)) level++;
  taken[level].push([left, right]);
  return level;
}

function placeWords(nodes) {
  let x = MARGIN;
  for (const node of nodes.filter((node) => node.kind !== "p")) {
    node.width = Math.max(textWidth(node.form, 14), textWidth(node.tag, 12), textWidth(node.edge, 12)) + 12;
    node.x = x + node.width / 2;
    x += node.width + 4;
  }
  return x + MARGIN;
}

// Phrases come before their daughters, so going backwards places the daughters first.
function placePhrases(nodes) {
  const taken = [];
  for (const phrase of nodes.filter((node) => node.kind === "p").reverse()) {
    const places = phrase.daughters.map((daughter) => daughter.x);
    const left = Math.min(...places), right = Math.max(...places);
    const isWide = places.length % 2 === 1 || right - left > 400;
    // Above a daughter, the line up cannot be taken for that of a word in a gap.
    phrase.x = isWide ? places[(places.length - 1) >> 1] : (places[0] + places[1]) / 2;
    if (nodes.some((other) => other.kind !== "p" && Math.abs(other.x - phrase.x) < 10)) {
      phrase.x = places[(places.length - 1) >> 1];
    }
    const lowest = 1 + Math.max(...phrase.daughters.map((daughter) => daughter.level));
    phrase.level = freeLevel(taken, lowest, left - 20, right + 20);
  }
  return Math.max(0, taken.length - 1) * PHRASE_STEP + 22;
}

// A longer arc goes above every shorter one that it spans.
function placeArcs(arcs) {
  const placed = [];
  for (const arc of arcs.sort((a, b) => Math.abs(a.to.x - a.from.x) - Math.abs(b.to.x - b.from.x))) {
    arc.left = Math.min(arc.from.x, arc.to.x);
    arc.right = Math.max(arc.from.x, arc.to.x);
    const below = placed.filter((other) => other.left < arc.right && arc.left < other.right);
    arc.level = 1 + Math.max(0, ...below.map((other) => other.level));
    placed.push(arc);
  }
  return Math.max(0, ...arcs.map((arc) => arc.level));
}

function drawArc(lines, labels, arc, base, direction, style) {
  const y = base + direction * arc.level * ARC_STEP, side = Math.sign(arc.to.x - arc.from.x);
  const start = arc.from.x + side * Math.max(3, 12 - 2 * arc.level), end = arc.to.x;
  const bend = `${start} ${y - direction * 5} q 0 ${direction * 5} ${side * 5} ${direction * 5}`;
  const arrow = `m -3 ${direction * 5} l 3 ${-direction * 5} l 3 ${direction * 5}`;
  const path = `M ${start} ${base} L ${bend} H ${end - side * 5} q ${side * 5} 0 ${side * 5} ${-direction * 5}`;
  shape(lines, "path", { d: `${path} V ${base} ${arrow}`, class: style });
  if (arc.label) boxedText(labels, (start + end) / 2, y, arc.label, "edge");
}

function drawBranches(lines, labels, nodes, base, styleOf) {
  const height = (node) => base - node.level * PHRASE_STEP;
  for (const phrase of nodes.filter((node) => node.kind === "p")) {
    const y = height(phrase);
    for (const daughter of phrase.daughters) {
      const d = `M ${phrase.x} ${y} H ${daughter.x} V ${height(daughter)}`;
      shape(lines, "path", { d, class: styleOf(daughter) });
      if (daughter.edge) boxedText(labels, daughter.x, y + 22, daughter.edge, "edge");
    }
    boxedText(labels, phrase.x, y, phrase.tag, "category", `phrase ${styleOf(phrase)}`, 6);
    const beside = phrase.x + textWidth(phrase.tag, 12) / 2 + textWidth(phrase.id, 10) / 2 + 9;
    shape(labels, "text", { x: beside, y: y - 4, class: "id" }, phrase.id);
  }
  return height;
}

function drawWord(parent, node, base, style) {
  const group = shape(parent, "g", {});
  shape(group, "title", {}, node.details);
  const box = { x: node.x - node.width / 2, y: base + 2, width: node.width, height: 36, rx: 4 };
  shape(group, "rect", { ...box, class: style });
  shape(group, "text", { x: node.x, y: base + 17, class: node.kind === "e" ? "form empty" : "form" }, node.form);
  shape(group, "text", { x: node.x, y: base + 32 }, node.tag);
  shape(group, "text", { x: node.x, y: base + 49, class: "id" }, node.id);
}

// Returns the drawing, and how far from its left edge the first marked node is.
function drawTree(sentence, marked) {
  const nodes = sentence.nodes.map(([id, kind, tag, form, edge, parent, secondary, details]) => (
    { id, kind, tag, form, edge, parent, secondary, details, level: 0, daughters: [] }));
  const byId = new Map(nodes.map((node) => [node.id, node]));
  for (const node of nodes) byId.get(node.parent)?.daughters.push(node);
  const styleOf = (node) => (node.id === marked[0] ? "offending" : marked.includes(node.id) ? "related" : "");
  const svg = document.createElementNS(SVG, "svg");
  const lines = shape(svg, "g", {}), further = shape(svg, "g", { class: "secondary" }), labels = shape(svg, "g", {});
  const width = placeWords(nodes);
  const links = nodes.flatMap((to) => to.secondary.map(([label, from]) => ({ from: byId.get(from), to, label })))
    .filter((link) => link.from);
  let base, depth = 0;
  if (sentence.shape === "arcs") {
    const arcs = nodes.filter((to) => byId.has(to.parent)).map((to) => ({ from: byId.get(to.parent), to, label: to.edge }));
    base = (placeArcs(arcs) + 1) * ARC_STEP + MARGIN;
    for (const arc of arcs) drawArc(lines, labels, arc, base, -1, styleOf(arc.to));
    for (const root of nodes.filter((node) => node.parent === "0")) {
      shape(lines, "path", { d: `M ${root.x} ${MARGIN} V ${base} m -3 -5 l 3 5 l 3 -5`, class: styleOf(root) });
      boxedText(labels, root.x, MARGIN, root.edge, "edge");
    }
    depth = placeArcs(links) * ARC_STEP + 10 * Boolean(links.length);
    for (const link of links) drawArc(further, further, link, base + WORD_HEIGHT + 2, 1, "");
  } else {
    base = placePhrases(nodes);
    const height = drawBranches(lines, labels, nodes, base, styleOf);
    for (const { from, to, label } of links) {
      const top = Math.max(8, Math.min(height(from), height(to)) - 34), middle = (from.x + to.x) / 2;
      shape(further, "path", { d: `M ${from.x} ${height(from)} Q ${middle} ${top} ${to.x} ${height(to)}` });
      const labelled = shape(labels, "g", { class: "secondary" });
      boxedText(labelled, middle, (height(from) + height(to) + 2 * top) / 4, label, "edge");
    }
  }
  for (const node of nodes) if (node.kind !== "p") drawWord(labels, node, base, styleOf(node));
  svg.setAttribute("width", width);
  svg.setAttribute("height", base + WORD_HEIGHT + depth + 4);
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", `The tree of sentence ${sentence.id}`);
  return { svg, focus: byId.get(marked[0])?.x ?? 0 };
}
