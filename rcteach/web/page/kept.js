// The copy of one site in this browser, which service-worker.js reads.

const LIST = "edition.json";
const WHOLE = "whole-course"; // a mark: the reader has asked for all of it
const AT_ONCE = 4;

/** @param {string} path */
const isContentNamed = (path) => path.startsWith("_live/");
/** The same for a file in every edition. @param {string} key */
const roleOf = (key) => key.replace(/-[0-9a-f]{16}\b|\?.*/g, "");
/** @param {Edition} edition @param {string} path */
const keyOf = (edition, path) => (isContentNamed(path) ? path : `${path}?${edition.name}`);

export class KeptCopy {
  /** @param {string} root the site's address; other sites of its host share the storage */
  constructor(root) {
    this.root = root;
    this.name = `rcteach ${root}`;
  }

  /** @param {string} key */
  #address = (key) => this.root + encodeURI(key);

  /** @param {string} path @param {RequestCache} cache */
  async #download(path, cache) {
    const response = await fetch(this.#address(path), { cache, headers: { "X-Keep": "1" } });
    if (!response.ok) throw new Error(`${path}: ${response.status}`);
    return response.blob();
  }

  /** What the server has now. @returns {Promise<Edition>} */
  async newest() {
    const list = await this.#download(LIST, "no-cache");
    return JSON.parse(await list.text());
  }

  /** What it had at the last visit. @returns {Promise<Edition | undefined>} */
  async lastKnown() {
    return (await caches.match(this.#address(LIST), { cacheName: this.name }))?.json();
  }

  /** What is kept, set against an edition. @param {Edition} edition */
  async survey(edition) {
    const requests = await (await caches.open(this.name)).keys();
    const keys = new Set(requests.map(({ url }) => decodeURI(url.slice(this.root.length))));
    const isWhole = keys.delete(WHOLE);
    keys.delete(LIST);
    const paths = Object.keys(edition.sizes);
    // What is left among the keys after this belongs to older editions.
    const missing = paths.filter((path) => !keys.delete(keyOf(edition, path)));
    const roles = new Set([...keys].map(roleOf));
    const outdated = missing.filter((path) => isWhole || roles.has(roleOf(path)));
    return { isWhole, missing, outdated, old: [...keys] };
  }

  /**
   * Pages come last, so that a download cut short leaves each kept page with its own files.
   * @param {Edition} edition @param {string[]} wanted
   * @param {(bytes: number) => void} [count]
   */
  async keep(edition, wanted, count) {
    const cache = await caches.open(this.name);
    const { missing, old } = await this.survey(edition);
    const paths = missing.filter((path) => wanted.includes(path));
    for (const queue of [paths.filter(isContentNamed), paths.filter((p) => !isContentNamed(p))]) {
      const work = async () => {
        for (let path = queue.shift(); path; path = queue.shift()) {
          await cache.put(this.#address(keyOf(edition, path)), await this.#checked(edition, path));
          for (const key of old)
            if (key.startsWith(`${path}?`)) await cache.delete(this.#address(key));
          count?.(edition.sizes[path]);
        }
      };
      const ends = await Promise.allSettled(Array.from({ length: AT_ONCE }, work));
      for (const end of ends) if (end.status === "rejected") throw end.reason;
    }
    await cache.put(this.#address(LIST), new Response(JSON.stringify(edition)));
    const after = await this.survey(edition);
    if (!after.outdated.length) for (const key of after.old) await cache.delete(this.#address(key));
  }

  /** What the page has just loaded is not downloaded again. @param {Edition} edition @param {string} path */
  async #checked(edition, path) {
    /** A server may be half updated, or give one page for any address. @param {RequestCache} cache */
    const attempt = async (cache) => {
      const file = await this.#download(path, cache);
      const isRight = path.endsWith(".html")
        ? isContentNamed(path) || (await file.text()).includes(edition.name)
        : !file.type.startsWith("text/html");
      if (!isRight) throw new Error(`${path} is not of this edition`);
      return new Response(file);
    };
    const isCheckable = isContentNamed(path) || path.endsWith(".html");
    return isCheckable
      ? attempt("force-cache").catch(() => attempt("reload"))
      : attempt("no-cache");
  }

  /** From now on a new edition is kept whole too. */
  async markWhole() {
    await (await caches.open(this.name)).put(this.#address(WHOLE), new Response(""));
  }

  remove() {
    return caches.delete(this.name);
  }
}
