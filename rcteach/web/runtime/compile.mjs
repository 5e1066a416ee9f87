// node compile.mjs PYODIDE_FOLDER [terse]: compiles sources.tar to compiled.tar, in this folder.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [folder = "", terse] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(folder, "pyodide.mjs")).href);
// Without the columns of each instruction, bytecode is a fifth smaller.
const python = await loadPyodide({ indexURL: folder, env: { PYTHONNODEBUGRANGES: "1" } });
python.runPython(readFileSync(new URL("bytecode.py", import.meta.url), "utf8"));
python.FS.writeFile("sources.tar", readFileSync("sources.tar"));
python.globals.get("compile_archive")("sources.tar", "compiled.tar", Boolean(terse));
writeFileSync("compiled.tar", python.FS.readFile("compiled.tar"));
