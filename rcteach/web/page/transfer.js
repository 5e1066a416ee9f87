// The file in which a student carries their work to another browser.
import { checksum } from "./checksum.js";
import { fill, make } from "./dom.js";
import { LONGEST_NAME, workOf } from "./saved.js";

const KIND = "rcteach work";
const FORMAT = 1;
const LARGEST = 10; // MB; more than a browser stores

/** @param {Work} work */
const checkOf = ({ name, entries }) =>
  checksum(
    JSON.stringify([
      name,
      Object.keys(entries)
        .sort()
        .map((key) => [key, entries[key]]),
    ]),
  );

/** @param {string} name */
export function exportWork(name) {
  const work = workOf(name);
  const text = JSON.stringify(
    { kind: KIND, format: FORMAT, ...work, check: checkOf(work) },
    null,
    1,
  );
  const stem = ["rcteach", ...(name.match(/[\p{L}\p{N}]+/gu) ?? [])].join("-");
  const download = `${stem}-${new Date().toLocaleDateString("sv")}.json`; // as 2026-03-01
  const href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  make("a", { href, download }).click();
}

/** Its error is worded for the student. @param {File} file @param {Words} words @returns {Promise<Work>} */
export async function readWork(file, words) {
  /** @param {string} message */
  const refusal = (message) => new Error(fill(message, { name: file.name, size: LARGEST }));
  if (file.size > LARGEST * 2 ** 20) throw refusal(words.workTooLarge);
  const text = await file.text().catch(() => "");
  let record;
  try {
    record = JSON.parse(text);
  } catch {
    throw refusal(text.includes(KIND) ? words.workDamaged : words.notWork);
  }
  if (record?.kind !== KIND) throw refusal(words.notWork);
  if (record.format > FORMAT) throw refusal(words.workNewer);
  const { name, entries } = record;
  const isWhole =
    record.format === FORMAT &&
    typeof name === "string" &&
    name.length <= LONGEST_NAME &&
    entries instanceof Object &&
    Object.entries(entries).every(
      ([key, value]) => key.includes("/") && typeof value === "string",
    ) &&
    record.check === checkOf({ name, entries });
  if (!isWhole) throw refusal(words.workDamaged);
  return { name, entries };
}
