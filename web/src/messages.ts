// What the page and its worker say to each other. web/front/reply.cpp writes the replies.

/** The fields of the form by name. One that does not apply is missing. */
export type Fields = Record<string, string | undefined>;

export interface Question {
  fields: Fields;
  /** It stands in for the field "set". */
  file: File | null;
  /** The budget, in bytes. */
  memory: number;
}

export interface Row {
  label: string;
  text: string;
  tone: "plain" | "good" | "doubtful" | "bad";
}

export interface Result {
  type: "result";
  read: Row[];
  answer: Row[];
  factors: string[];
  checks: Row[];
  conclusion: Row | null;
}

export interface Download {
  type: "download";
  label: string;
  name: string;
  text: string;
}

export interface Chart {
  type: "chart";
  caption: string;
  /** The largest length on the axis. */
  last: number;
  bars: { length: number; log10: number; title: string }[];
}

/** State 0 is the start. */
export interface Automaton {
  type: "automaton";
  caption: string;
  accepting: boolean[];
  arcs: { from: number; to: number; label: string }[];
}

/** "source" is the text of a dropped file. Nothing follows "error", "limit" or "done". */
export interface Remark {
  type: "progress" | "source" | "warning" | "note" | "error" | "limit" | "done";
  text: string;
}

export type Reply = Result | Download | Chart | Automaton | Remark;

/** What the worker is sent. The bytes of the file come with it only after it has said Unreadable. */
export type Job = [module: WebAssembly.Module, question: Question, bytes?: ArrayBuffer];

export interface Unreadable {
  type: "unreadable";
}
