/** edition.json, written by offline.py. Paths start at the top of the site. */
interface Edition {
  name: string;
  /** All that the whole course needs, in bytes. */
  sizes: Record<string, number>;
  /** What is kept with any page. */
  common: string[];
}
/** Written into each page by offline.py. */
interface EditionData {
  root: string;
  edition: string;
  words: Record<
    "keep" | "update" | "remove" | "pageKept" | "courseKept" | "keeping" | "failed" | "full",
    string
  >;
}
