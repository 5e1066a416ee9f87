// A chapter of the book.
import { Chapter } from "./chapter.js";
import { offerSlides } from "./present.js";

export const chapter = new Chapter(
  JSON.parse(document.getElementById("rcteach-page")?.textContent ?? ""),
);
offerSlides(chapter);
chapter.open();
