// A question as the fragment of an address: "#set=0%2C01&word=001".
import type { Fields } from "./messages.ts";

const names = "set as alphabet epsilon start word m n integers sum invariants".split(" ");

/** The fields that decide the task are written even when they are empty. */
export function linkTo(fields: Fields): string {
  const isWritten = (name: string) =>
    name in fields && (fields[name] !== "" || ["set", "word", "m", "integers"].includes(name));
  const pair = (name: string) => `${name}=${encodeURIComponent(fields[name] ?? "")}`;
  return "#" + names.filter(isWritten).map(pair).join("&");
}

function taskOf(fields: Fields): string {
  if ("integers" in fields) return "integers";
  if ("m" in fields || "n" in fields) return "extremal";
  return "word" in fields ? "factor" : "solve";
}

/**
 * Throws an Error for a fragment that could be misread. Unlike in a query, '+' is no space here,
 * since it may be a letter or an operator.
 */
export function fieldsOf(fragment: string): Fields {
  const fields: Fields = {};
  for (const pair of fragment.slice(1).split("&")) {
    const [, name = "", value = ""] = /^([^=]*)=(.*)$/s.exec(pair) ?? [];
    if (!names.includes(name) || name in fields) {
      throw new Error(
        `found '${pair.slice(0, 40)}', expected NAME=TEXT with a new name among ` +
          `${names.join(", ")}; write a letter '&' as %26`,
      );
    }
    try {
      fields[name] = decodeURIComponent(value);
    } catch {
      throw new Error(`'${name}' is not percent-encoded UTF-8; write a letter '%' as %25`);
    }
  }
  return { ...fields, task: taskOf(fields) };
}
