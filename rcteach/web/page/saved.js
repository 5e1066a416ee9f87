// What the browser keeps: the present name, and each name's work.
// Every entry is an item of its own, so two tabs write over each other only in the very same one.

export const SITE = new URL("../../", import.meta.url);
const PREFIX = `rcteach-1 ${SITE.pathname} `; // a path has no spaces
const NAME = `${PREFIX}name`;
const WORK = `${PREFIX}work `;

/** What the browser refused. It lasts as long as the page. @type {Map<string, string>} */
const refused = new Map();
/** @type {Set<(change: Change) => void>} */
const listeners = new Set();
/** `entry` is what another tab has written; it is "" if that may be anything. @typedef {{entry?: string}} Change */

/** @param {(change: Change) => void} listener */
export const onChange = (listener) => listeners.add(listener);
/** @param {Change} [change] */
function announce(change = {}) {
  for (const listener of listeners) listener(change);
}

/** Even asking for it throws where it is turned off. */
function storage() {
  try {
    return globalThis.localStorage ?? undefined;
  } catch {
    return undefined;
  }
}

/** @param {string} item @param {string} value */
function tryWriting(item, value) {
  try {
    localStorage.setItem(item, value);
    refused.delete(item);
    return true;
  } catch {
    return false;
  }
}

/** @param {string} item @param {string} value */
function write(item, value) {
  const wasKept = isKept();
  if (tryWriting(item, value)) for (const earlier of refused) tryWriting(...earlier);
  else refused.set(item, value);
  if (isKept() !== wasKept) announce();
}

/** @param {string} item */
const read = (item) => refused.get(item) ?? storage()?.getItem(item) ?? undefined;
/** @param {string} name @param {string} key */
const itemOf = (name, key) => `${WORK}${encodeURIComponent(name)} ${key}`;
/** @param {string} start */
const itemsFrom = (start) =>
  [...Object.keys(storage() ?? {}), ...refused.keys()].filter((item) => item.startsWith(start));

export const isKept = () => Boolean(storage()) && !refused.size;
export const LONGEST_NAME = 100;
export const currentName = () => read(NAME) ?? "";

/** @param {string} name */
export function setName(name) {
  write(NAME, name.normalize("NFC").trim().replace(/\s+/g, " "));
  announce();
}

export function names() {
  const encoded = itemsFrom(WORK).map((item) => item.slice(WORK.length).split(" ", 1)[0]);
  return [...new Set(encoded)].map(decodeURIComponent).sort();
}

/** @param {string} name @returns {Work} */
export function workOf(name) {
  const start = itemOf(name, "");
  const entries = itemsFrom(start).map((item) => [item.slice(start.length), read(item)]);
  return { name, entries: Object.fromEntries(entries) };
}

/** @param {string} name @param {string} key @param {string} value */
export const keep = (name, key, value) => write(itemOf(name, key), value);

/** All of it or, where there is no room, none. @param {Work} work */
export function keepWhole({ name, entries }) {
  const before = workOf(name).entries;
  const written = [];
  for (const [key, value] of Object.entries(entries)) {
    if (!tryWriting(itemOf(name, key), value)) break;
    written.push(key);
  }
  if (written.length === Object.keys(entries).length) return true;
  for (const key of written) storage()?.removeItem(itemOf(name, key));
  for (const key of written) if (key in before) keep(name, key, before[key]);
  return false;
}

/** @param {string} name */
export function erase(name) {
  for (const item of itemsFrom(itemOf(name, ""))) {
    storage()?.removeItem(item);
    refused.delete(item);
  }
  announce();
}

addEventListener("storage", ({ key }) => {
  const own = itemOf(currentName(), "");
  if (key === null) announce({ entry: "" });
  else if (key === NAME) announce();
  else if (key.startsWith(own)) announce({ entry: key.slice(own.length) });
});
// A page that Back restores has heard nothing in the meantime.
addEventListener("pageshow", ({ persisted }) => persisted && announce({ entry: "" }));
