/** The keys of STUDENT_WORDS in student_words.py. */
type StudentWord =
  | "yourName"
  | "nameIs"
  | "useName"
  | "changeName"
  | "noName"
  | "otherOwner"
  | "progress"
  | "notKept"
  | "export"
  | "import"
  | "erase"
  | "confirmErase"
  | "otherNames"
  | "done"
  | "revisit"
  | "begun"
  | "untouched"
  | "tally"
  | "otherExercises"
  | "chapters"
  | "notWork"
  | "workTooLarge"
  | "workDamaged"
  | "workNewer"
  | "noRoom"
  | "imported"
  | "conflict"
  | "keepMine"
  | "takeTheirs"
  | "cancel"
  | "copyLink"
  | "linkCopied"
  | "linkToCopy"
  | "linkNoCode"
  | "linkStale"
  | "linkUnused"
  | "print"
  | "drawings";

/** Answered by kernel/tools.py. With a `state`, "link" restores it; without, it reads it. */
interface ToolRequest {
  kind: "tool";
  cell: number;
  tool: Tool;
  state?: Record<string, string>;
}
type Tool = "link" | "print" | "drawings";

interface Reply {
  /** The name that Python goes by. */
  visitor: string;
  /** To be stored: a student's name, a key such as "record/entry", and its value as JSON. */
  kept: [string, string, string][];
  /** The records that were opened, each with its owner's name if that is not the visitor. */
  opened: Record<string, string>;
  tools?: Tool[];
  state?: Record<string, string>;
  unused?: string[];
  /** A whole HTML document. */
  report?: string;
}

/** One student's entries, by their keys. */
interface Work {
  name: string;
  entries: Record<string, string>;
}

/** Written by widgets/notes.py, under the key "result/ID". */
interface Result {
  title: string;
  state: "begun" | "done" | "revisit";
  words: string;
}

/** Written by progress_page.py. */
interface Course {
  words: Words;
  chapters: { title: string; page: string; forms: ListedForm[] }[];
}
interface ListedForm {
  id: string;
  title: string;
  cell: number;
}
