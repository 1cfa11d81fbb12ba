// The form: which of its parts apply, what they hold, and the dropped file.
import { byId } from "./dom.ts";
import type { Fields, Question } from "./messages.ts";

export const form = byId("question", HTMLFormElement);
const box = byId("set", HTMLTextAreaElement);
const syntax = byId("as", HTMLSelectElement);
const chip = byId("attached", HTMLElement);
const task = form.elements.namedItem("task") as RadioNodeList;

let file: File | null = null;

/** A part that does not apply is also disabled, which keeps it out of the question. */
export function showParts() {
  const isAutomaton = ["solve", "factor"].includes(task.value) && syntax.value === "automaton";
  for (const part of form.querySelectorAll<HTMLFieldSetElement>("fieldset[data-for]")) {
    const uses = part.dataset.for?.split(" ") ?? [];
    const applies = uses.includes(task.value) || (isAutomaton && uses.includes("automaton"));
    part.hidden = part.disabled = !applies;
  }
}

export function question(): Question {
  const fields: Fields = {};
  for (const [name, value] of new FormData(form)) {
    if (typeof value === "string") fields[name] = value;
  }
  const megabytes = Number(byId("memory", HTMLSelectElement).value);
  return { fields, file: "set" in fields ? file : null, memory: megabytes * 2 ** 20 };
}

/** Throws an Error if the form would not ask just what the fields say. */
export function fill(fields: Fields) {
  detach();
  for (const control of form.querySelectorAll<HTMLInputElement>("[name]")) {
    const value = fields[control.name] ?? "";
    if (["radio", "checkbox"].includes(control.type)) control.checked = control.value === value;
    else control.value = value;
  }
  showParts();
  const asked = question().fields;
  for (const [name, value = ""] of Object.entries(fields)) {
    if (asked[name] !== value.replace(/\r\n?/g, "\n")) {
      throw new Error(`'${name}' does not apply here, or cannot have that value`);
    }
  }
}

export function attach(dropped: File) {
  file = dropped;
  box.value = "";
  byId("file-name", HTMLElement).textContent = dropped.name;
  chip.hidden = false;
  if (task.value !== "factor") task.value = "solve";
  if (/\.(att|mata)$/i.test(dropped.name)) syntax.value = "automaton";
  showParts();
}

export function detach() {
  file = null;
  chip.hidden = true;
}

/** The file stays the source of the set until the box is edited. */
export function showSource(text: string) {
  box.value = text;
}

box.addEventListener("input", detach);
form.addEventListener("input", showParts);
