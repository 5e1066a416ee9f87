// A chapter of the book.
import { Chapter } from "./chapter.js";

export const chapter = new Chapter(
  JSON.parse(document.getElementById("rcteach-page")?.textContent ?? ""),
);
chapter.open();
