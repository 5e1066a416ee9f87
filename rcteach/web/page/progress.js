// The progress page. It only lists what Python said when each form was checked.
import { button, fill, make } from "./dom.js";
import { NameBar } from "./name.js";
import { currentName, erase, keepWhole, names, onChange, setName, workOf } from "./saved.js";
import { exportWork, readWork } from "./transfer.js";

const RESULT = "result/";
/** @type {Course} */
const { words, chapters } = JSON.parse(
  document.getElementById("rcteach-course")?.textContent ?? "",
);
const others = make("div", { className: "rcteach-buttons" });
const tally = make("p", { className: "rcteach-tally" });
const message = make("div", { className: "rcteach-message", role: "status" });
const picker = make("input", { type: "file", hidden: true });
/** @param {string} name */
const called = (name) => name || `“${words.noName}”`;

/** @returns {Map<string, Result>} by the exercises' ids */
function results() {
  const found = new Map();
  for (const [key, text] of Object.entries(workOf(currentName()).entries)) {
    try {
      const result = key.startsWith(RESULT) && JSON.parse(text);
      if (["begun", "done", "revisit"].includes(result.state)) {
        found.set(key.slice(RESULT.length), result);
      }
    } catch {} // as if it had not been begun, which is how Python takes it
  }
  return found;
}

/** @typedef {{title: string, href?: string, result?: Result | undefined}} Row */

/** @param {Row} row */
function line({ title, href, result }) {
  const state = result?.state ?? "untouched";
  const about = make("span", {}, href ? make("a", { href }, title) : title);
  if (result?.words) about.append(make("small", {}, result.words));
  const item = make("li", {}, about, make("b", {}, words[state]));
  item.dataset.state = state;
  return item;
}

/** @param {Row[]} rows @param {Result["state"]} state */
const having = (rows, state) => rows.filter((row) => row.result?.state === state);

function show() {
  const found = results();
  /** @type {{title: string, rows: Row[]}[]} */
  const groups = chapters.map(({ title, page, forms }) => ({
    title,
    rows: forms.map((form) => {
      return { title: form.title, href: `${page}#form=${form.cell}`, result: found.get(form.id) };
    }),
  }));
  for (const { id } of chapters.flatMap(({ forms }) => forms)) found.delete(id);
  const rest = [...found].map(([id, result]) => ({ title: `${result.title} (${id})`, result }));
  if (rest.length) groups.push({ title: words.otherExercises, rows: rest });

  const all = groups.flatMap(({ rows }) => rows);
  const revisit = having(all, "revisit");
  tally.textContent = fill(words.tally, {
    all: all.length,
    done: having(all, "done").length,
    revisit: revisit.length,
    begun: having(all, "begun").length,
  });
  const sections = groups.map(({ title, rows }) => {
    const count = make("b", {}, `${having(rows, "done").length}/${rows.length}`);
    const open = rows.some((row) => row.result);
    const list = make("ul", {}, ...rows.map(line));
    return make("details", { open }, make("summary", {}, title, count), list);
  });
  const first = [make("h2", {}, words.revisit), make("ul", {}, ...revisit.map(line))];
  const whole = [...(revisit.length ? first : []), make("h2", {}, words.chapters), ...sections];
  document.getElementById("rcteach-chapters")?.replaceChildren(...whole);

  const switches = names()
    .filter((name) => name !== currentName())
    .map((name) => button(name || words.noName, () => setName(name)));
  others.replaceChildren(...(switches.length ? [words.otherNames, ...switches] : []));
}

/** @param {string} said @param {Record<string, () => void>} [actions] by their buttons' labels */
function tell(said, actions = {}) {
  const buttons = Object.entries(actions).map(([label, action]) => button(label, action));
  const row = make("div", { className: "rcteach-buttons" }, ...buttons);
  message.replaceChildren(make("p", {}, said), row);
}

/** @param {Work} work */
function offer({ name, entries }) {
  /** @param {boolean} replacing */
  const news = (replacing) => {
    const present = workOf(name).entries;
    const all = Object.entries(entries);
    return all.filter(([key, value]) => (replacing ? present[key] !== value : !(key in present)));
  };
  /** @param {boolean} replacing */
  const take = (replacing) => {
    if (replacing) exportWork(name);
    const taken = news(replacing);
    if (!keepWhole({ name, entries: Object.fromEntries(taken) })) return tell(words.noRoom);
    setName(name);
    tell(fill(words.imported, { name: called(name), count: taken.length }));
  };
  const count = news(true).length - news(false).length;
  if (!count) return take(false);
  tell(fill(words.conflict, { name: called(name), count }), {
    [words.keepMine]: () => take(false),
    [words.takeTheirs]: () => take(true),
    [words.cancel]: () => message.replaceChildren(),
  });
}

picker.onchange = async () => {
  const file = picker.files?.[0];
  if (file) await readWork(file, words).then(offer, (error) => tell(error.message));
  picker.value = ""; // so that the same file can be chosen again
};

function eraseIfSure() {
  const name = currentName();
  if (confirm(fill(words.confirmErase, { name: called(name) }))) erase(name);
}

const actions = make(
  "div",
  { className: "rcteach-buttons" },
  button(words.export, () => exportWork(currentName())),
  button(words.import, () => picker.click()),
  button(words.erase, eraseIfSure),
);
document
  .getElementById("rcteach-progress")
  ?.replaceChildren(new NameBar(words, false).element, others, tally, actions, picker, message);
onChange(show);
show();
