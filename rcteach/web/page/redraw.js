// A slider changes a picture's numbers, and seldom its shapes, so the old shapes are moved.
// New ones at every move would be 200 kB of waste, which a browser is slow to collect.

const TAG = /(<[^>]*>)/;
const VALUE = /="([^"]*)"/;
const decoder = document.createElement("textarea");
/** The markup, cut into texts and tags, and the node that each made. @type {WeakMap<Element, {parts: string[], nodes: (Node | undefined)[]}>} */
const drawn = new WeakMap();

/** @param {string} markup */
function decoded(markup) {
  if (!markup.includes("&")) return markup;
  decoder.innerHTML = markup;
  return decoder.value;
}

/** Nothing, if the browser has not read the markup as it is written. @param {Element} content @param {string[]} parts */
function nodesOf(content, parts) {
  const walker = document.createTreeWalker(content);
  const nodes = parts.map((part) =>
    part && !part.startsWith("</") ? (walker.nextNode() ?? content) : undefined,
  );
  const agree = nodes.every((node, index) =>
    node instanceof Element
      ? parts[index].startsWith(`<${node.localName}`) && node !== content
      : !(node instanceof Text) || node.data === decoded(parts[index]),
  );
  return agree && !walker.nextNode() ? nodes : undefined;
}

/** Whether it could. @param {Node | undefined} node @param {string} before @param {string} now */
function change(node, before, now) {
  if (node instanceof Text) {
    node.data = decoded(now);
    return true;
  }
  const [old, fresh] = [before.split(VALUE), now.split(VALUE)]; // names and values in turn
  if (!(node instanceof Element) || old.length !== fresh.length) return false;
  return fresh.every((piece, index) => {
    if (piece === old[index]) return true;
    if (index % 2 === 0) return false;
    node.setAttribute(old[index - 1].split(/\s/).at(-1) ?? "", decoded(piece));
    return true;
  });
}

/** As setting `innerHTML`. @param {Element} content @param {string} html */
export function redraw(content, html) {
  const parts = html.includes("<svg") ? html.split(TAG) : [];
  const old = drawn.get(content);
  const isMoved =
    old?.parts.length === parts.length &&
    parts.every((now, at) => now === old.parts[at] || change(old.nodes[at], old.parts[at], now));
  if (!isMoved) content.innerHTML = html;
  const nodes = isMoved ? old.nodes : parts.length && nodesOf(content, parts);
  if (nodes) drawn.set(content, { parts, nodes });
  else drawn.delete(content);
}
