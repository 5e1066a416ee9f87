// The student's name, to see and to change. Every form has one of these, and they all agree.
import { button, fill, make } from "./dom.js";
import { currentName, isKept, LONGEST_NAME, onChange, SITE, setName } from "./saved.js";
import { exportWork } from "./transfer.js";

export class NameBar {
  #row = make("div", { className: "rcteach-name-row" });
  #owner = make("p", { className: "rcteach-error" });
  #warning = make("p", { className: "rcteach-error", role: "alert" });
  element = make("div", { className: "rcteach-name" }, this.#row, this.#owner, this.#warning);
  /** @type {string | undefined} */
  #shown;

  /** @param {Words} words @param {boolean} isOnForm */
  constructor(words, isOnForm) {
    this.words = words;
    const href = new URL("my-progress.html", SITE).href;
    this.links = isOnForm ? [make("a", { href }, words.progress)] : [];
    onChange(() => this.#update());
    this.#update();
  }

  /** @param {string} [name] whom the cell's code names in the visitor's place */
  showOwner(name) {
    this.#owner.textContent = name ? fill(this.words.otherOwner, { name }) : "";
  }

  #update() {
    const { words } = this;
    if (currentName() !== this.#shown) this.#show();
    if (isKept()) this.#warning.replaceChildren();
    else if (!this.#warning.firstChild) {
      const save = button(words.export, () => exportWork(currentName()));
      this.#warning.append(`${words.notKept} `, save);
    }
  }

  #show() {
    const name = currentName();
    this.#shown = name;
    if (!name) return void this.#ask();
    const change = button(this.words.changeName, () => this.#ask().select());
    const label = make("span", {}, fill(this.words.nameIs, { name }));
    this.#row.replaceChildren(label, change, ...this.links);
  }

  #ask() {
    const value = currentName();
    const field = make("input", {
      type: "text",
      value,
      maxLength: LONGEST_NAME,
      spellcheck: false,
    });
    const label = make("label", {}, make("span", {}, this.words.yourName), field);
    const form = make(
      "form",
      {},
      label,
      make("button", { className: "rcteach-button" }, this.words.useName),
    );
    form.onsubmit = (event) => {
      event.preventDefault();
      setName(field.value);
      this.#show();
      this.#row.querySelector("button")?.focus({ preventScroll: true });
    };
    this.#row.replaceChildren(form);
    return field;
  }
}
