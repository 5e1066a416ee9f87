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
 * Change the page without moving the block that is being read, or the field being typed in.
 * @param {() => void} change
 */
export function keepingPlace(change) {
  /** @param {Element} element */
  const box = (element) => element.getBoundingClientRect();
  const field = document.querySelector(":is(input, textarea, select):focus");
  const blocks = [...document.querySelectorAll("article section > :not(section)")];
  const anchor =
    field && box(field).bottom > 0 && box(field).top < innerHeight
      ? field
      : blocks.find((block) => box(block).bottom > innerHeight / 2);
  const before = anchor ? box(anchor).top : 0;
  change();
  if (anchor?.isConnected && scrollY > 0) {
    scrollBy({ top: box(anchor).top - before, behavior: "instant" });
  }
}
