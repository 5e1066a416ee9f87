// Small helpers for the page.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} [properties]
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  element.append(...children);
  return element;
}

/** @param {string} label @param {() => void} onclick */
export const button = (label, onclick) =>
  make("button", { type: "button", className: "rcteach-button", onclick }, label);

/** @param {string} message @param {Record<string, string | number>} values */
export const fill = (message, values) =>
  message.replace(/\{(\w+)\}/g, (_whole, name) => String(values[name]));

/** @param {string} base64 */
export const bytesOf = (base64) => Uint8Array.from(atob(base64), (each) => each.charCodeAt(0));

/**
 * Change a block's height without moving the line that is being read, or the field being typed in.
 * @param {Element} block
 * @param {() => void} change
 */
export function keepingPlace(block, change) {
  const edge = () => block.getBoundingClientRect().bottom;
  const before = edge();
  const focused = document.activeElement;
  const top = focused?.matches("input, textarea, select")
    ? focused.getBoundingClientRect().top
    : -1;
  const readingLine = top >= 0 && top < innerHeight ? top : innerHeight / 2;
  change();
  if (before <= readingLine && scrollY > 0) scrollBy({ top: edge() - before, behavior: "instant" });
}
