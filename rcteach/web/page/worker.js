// Starts Python, then answers the page's requests one at a time.

const FOLDER = "/work";
const BLOCK = 512; // of a tar archive
const fetchFromSite = globalThis.fetch.bind(globalThis);
/** @param {FromWorker} message */
const post = (message) => postMessage(message);
/** @param {string} url */
const address = (url) => new URL(url, import.meta.url).href;

// offline.js keeps what has been downloaded here. It may start later, and then asks.
const downloads = new BroadcastChannel("rcteach-downloads");
const used = [import.meta.url];
downloads.onmessage = (/** @type {MessageEvent} */ { data }) =>
  data === "again" && downloads.postMessage(used);
/** @param {string[]} urls */
function report(...urls) {
  used.push(...urls.map(address));
  downloads.postMessage(used);
}

/** Its name changes with its content, so any cached copy is good. @param {string} url */
async function get(url) {
  const response = await fetchFromSite(address(url), { cache: "force-cache" });
  if (response.ok) return response;
  const again = await fetchFromSite(address(url), { cache: "reload" }); // a cached refusal
  if (!again.ok) throw new Error(`${url}: ${again.status}`);
  return again;
}

/** @param {Part} part @param {(bytes: number) => void} count */
async function inflated(part, count) {
  const counter = new TransformStream({
    transform(chunk, stream) {
      count(chunk.length);
      stream.enqueue(chunk);
    },
  });
  const { body } = await get(part.url);
  const stream = body?.pipeThrough(counter).pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).arrayBuffer();
}

/** An import cannot wait for a promise. @param {string} url */
function downloadNow(url) {
  const request = new XMLHttpRequest();
  request.open("GET", address(url), false);
  request.responseType = "arraybuffer";
  try {
    request.send();
  } catch {
    return undefined;
  }
  if (request.status !== 200) return undefined;
  report(url);
  return new Uint8Array(request.response);
}

/** @param {any} files Emscripten's @param {string} path @param {Uint8Array} content */
function write(files, path, content) {
  files.mkdirTree(path.slice(0, path.lastIndexOf("/")));
  files.writeFile(path, content, { canOwn: true });
}

/** @param {any} files @param {string} folder @param {Uint8Array} tar */
function unpack(files, folder, tar) {
  const decoder = new TextDecoder();
  for (let at = 0; tar[at]; ) {
    /** @param {number} start @param {number} length */
    const field = (start, length) =>
      decoder.decode(tar.subarray(at + start, at + start + length)).split("\0", 1)[0];
    const size = Number.parseInt(field(124, 12), 8);
    const path = [folder, field(345, 155), field(0, 100)].filter(Boolean).join("/");
    write(files, path, tar.subarray(at + BLOCK, at + BLOCK + size));
    at += BLOCK * (1 + Math.ceil(size / BLOCK));
  }
}

/** @param {{language: string, files: Map<string, Uint8Array>}} settings */
async function start({ language, files }) {
  /** @type {Manifest} */
  const manifest = await (await get("manifest.json")).json();
  const parts = [manifest.glue, manifest.interpreter, manifest.stdlib, ...manifest.first];
  const total = parts.reduce((sum, part) => sum + part.size, 0);
  let done = 0;
  const [{ loadPyodide }, [script, wasm, stdlib, ...packs]] = await Promise.all([
    import(address(manifest.loader.url)),
    Promise.all(
      parts.map((part) =>
        inflated(part, (bytes) => {
          done += bytes;
          post({ progress: done / total });
        }),
      ),
    ),
  ]);
  report("manifest.json", manifest.loader.url, ...parts.map((part) => part.url));
  const glue = await import(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
  // Pyodide fetches these two by fixed names, and insists on a type that servers may not give.
  const own = new Map([
    [address("pyodide.asm.wasm"), wasm],
    [address("python_stdlib.zip"), stdlib],
  ]);
  const headers = { "Content-Type": "application/wasm" };
  globalThis.fetch = async (url) => new Response(own.get(String(url)), { headers });
  // It would wait for ever on a browser that cannot compile it.
  if (!WebAssembly.validate(wasm)) throw new Error("oldBrowser");
  const python = await loadPyodide({
    indexURL: address("."),
    createPyodideModule: glue.default,
    lockFileContents: manifest.lock,
    env: { HOME: FOLDER, RCTEACH_LANG: language },
  });
  globalThis.fetch = fetchFromSite;
  own.clear();

  const packages = python.runPython("import site; site.getsitepackages()[0]");
  /** @param {Uint8Array} tar */
  const install = (tar) => unpack(python.FS, packages, tar);
  for (const pack of packs) install(new Uint8Array(pack));
  for (const [name, content] of files) write(python.FS, `${FOLDER}/${name}`, content);
  python.runPython("import importlib; importlib.invalidate_caches()");
  const entry = python.pyimport("rcteach.web.kernel.page");
  return entry.start(JSON.stringify(manifest.later), downloadNow, install);
}

/** @type {((request: string) => string) | undefined} */
let answer;
self.onmessage = async ({ data }) => {
  try {
    if (answer) return post({ reply: answer(data) });
    answer = await start(data);
    post({ ready: true });
  } catch (error) {
    post({ failure: error instanceof Error ? error.message : String(error) });
  }
};
