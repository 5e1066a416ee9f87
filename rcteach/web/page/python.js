// Python in a worker. It knows nothing of the book, so any page can use it.
import { bytesOf } from "./dom.js";

/** Why a request has no reply: "stopped", or what went wrong in the worker. */
export class Ended extends Error {}

/** @typedef {{request: PythonRequest, resolve(reply?: Reply): void, reject(error: Ended): void}} Job */

/** @param {PythonRequest} request @returns {State} the traits that it sets */
const traitsOf = (request) =>
  request.kind === "widget" && request.data.method === "update" ? request.data.state : {};

/** Only a slider's or a field's last value matters. @param {PythonRequest} request */
const subjectOf = (request) =>
  request.kind === "widget" && request.data.method === "update" && !request.buffers
    ? `${request.model} ${Object.keys(request.data.state)}`
    : undefined;

/** Events: "progress" (a share of the download), "sending" (a request, to add to), "busy" (a request), "reply" (a Reply) and "ended" (an Ended). */
export class Python extends EventTarget {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {Job[]} */
  #waiting = [];
  /** @type {Job | undefined} */
  #current;
  #ready = false;

  /** @param {string} language */
  constructor(language) {
    super();
    this.language = language;
    /** The working folder. Python starts with these, so they outlast a stop. @type {Map<string, Uint8Array>} */
    this.files = new Map();
  }

  /** @param {string} name @param {(detail: any) => void} listener */
  on(name, listener) {
    this.addEventListener(name, (event) => listener(/** @type {CustomEvent} */ (event).detail));
  }

  /** @param {string} name @param {unknown} [detail] */
  #announce(name, detail) {
    this.dispatchEvent(new CustomEvent(name, { detail }));
  }

  /**
   * Starts Python if need be. There is no reply to a value that a newer one has overtaken.
   * @param {PythonRequest} request
   * @returns {Promise<Reply | undefined>}
   */
  ask(request) {
    return new Promise((resolve, reject) => {
      const last = this.#waiting.at(-1);
      const subject = subjectOf(request);
      if (subject && last && subject === subjectOf(last.request)) this.#waiting.pop()?.resolve();
      this.#waiting.push({ request, resolve, reject });
      this.#worker ??= this.#start();
      this.#next();
    });
  }

  /** The traits of a widget that the user has set and Python has yet to hear of. @param {string} model */
  unsent(model) {
    return this.#waiting.flatMap(({ request }) =>
      request.kind === "widget" && request.model === model ? Object.keys(traitsOf(request)) : [],
    );
  }

  /** The only way to end a loop without special headers. The next request starts a new Python. */
  stop(reason = "stopped") {
    const jobs = [this.#current, ...this.#waiting.splice(0)];
    this.#worker?.terminate();
    this.#worker = this.#current = undefined;
    this.#ready = false;
    const ended = new Ended(reason);
    for (const job of jobs) job?.reject(ended);
    this.#announce("ended", ended);
  }

  #start() {
    const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    worker.onerror = (event) => this.stop(event.message ?? "worker.js");
    worker.onmessage = (event) => worker === this.#worker && this.#hear(event.data);
    worker.postMessage({ language: this.language, files: this.files });
    return worker;
  }

  /** @param {FromWorker} message */
  #hear(message) {
    if ("progress" in message) return this.#announce("progress", message.progress);
    if ("failure" in message) return this.stop(message.failure);
    this.#ready = true;
    if ("reply" in message) {
      /** @type {Reply} */
      const reply = JSON.parse(message.reply);
      for (const [name, content] of Object.entries(reply.files)) {
        this.files.set(name, bytesOf(content));
      }
      this.#current?.resolve(reply);
      this.#current = undefined;
      this.#announce("reply", reply);
    }
    this.#next();
  }

  #next() {
    if (!this.#ready || this.#current) return;
    this.#current = this.#waiting.shift();
    if (!this.#current) return;
    this.#announce("sending", this.#current.request);
    this.#worker?.postMessage(JSON.stringify(this.#current.request));
    this.#announce("busy", this.#current.request);
  }
}
