// Joins the form, the address, the solver and the results.
import { byId, html } from "./dom.ts";
import { examples } from "./examples.ts";
import { attach, detach, fill, form, question, showSource } from "./form.ts";
import { fieldsOf, linkTo } from "./link.ts";
import type { Reply } from "./messages.ts";
import { clearResults, show, showMessage } from "./results.ts";
import { isLast, run } from "./runner.ts";

const results = byId("results", HTMLElement);
const stopButton = byId("stop", HTMLButtonElement);
const askButton = byId("ask", HTMLButtonElement);
const picker = byId("picker", HTMLInputElement);
const longestLink = 100_000;
const noLink = "#unsaved";

let stopWork: (() => void) | null = null;
let hasResult = false;

function setState(state: "working" | "ready" | "stale", status = "") {
  results.dataset.state = state;
  byId("status", HTMLElement).textContent = status;
}

function endWork() {
  stopWork?.();
  stopWork = null;
  if (document.activeElement === stopButton) askButton.focus();
  stopButton.disabled = true;
}

function receive(reply: Reply) {
  show(reply);
  if (reply.type === "source") showSource(reply.text);
  if (reply.type === "progress") setState("working", reply.text);
  if (reply.type === "result") {
    hasResult = true;
    setState("working", "Drawing…");
  }
  if (isLast(reply)) {
    endWork();
    setState("ready");
  }
}

function reset() {
  endWork();
  clearResults();
  hasResult = false;
}

function ask() {
  reset();
  setState("working", "Working…");
  stopButton.disabled = false;
  stopWork = run(question(), receive);
}

function stop() {
  if (!stopWork) return;
  endWork();
  setState("ready");
  showMessage("stopped", hasResult ? "before the figures were drawn" : "so there is no answer");
}

/** An answer must never stand beside another question as if it were its own. */
function outdate() {
  if (stopWork) reset();
  setState("stale", "The question has changed. Press Solve to answer it.");
}

/** On a narrow screen the results are below the form. */
function revealResults() {
  if (results.getBoundingClientRect().top > innerHeight / 2) results.scrollIntoView();
}

function refuse(message: string) {
  reset();
  setState("ready");
  showMessage("error", message);
}

function submit() {
  const { fields, file } = question();
  const link = linkTo(fields);
  const fragment = file || link.length > longestLink ? noLink : link;
  if (fragment !== location.hash) history.pushState(null, "", fragment);
  ask();
  revealResults();
}

function followAddress() {
  try {
    if (location.hash === noLink) throw new Error("a file or a very long set is not kept in it");
    fill(fieldsOf(location.hash || linkTo(Object.values(examples)[0] ?? {})));
    ask();
  } catch (error) {
    fill({ task: "solve" });
    refuse(`the address: ${(error as Error).message}`);
  }
  if (location.hash) revealResults();
}

function open(files: FileList | null | undefined) {
  const [file, ...others] = files ?? [];
  if (!file) return;
  if (others.length > 0) {
    refuse("several files were dropped; give one at a time");
    return;
  }
  attach(file);
  submit();
}

for (const [title, fields] of Object.entries(examples)) {
  const link = html("a", { href: linkTo(fields) }, title);
  // The address does not change if it is this example already, though the form may have.
  link.addEventListener("click", () => {
    if (link.hash === location.hash) followAddress();
  });
  byId("examples", HTMLElement).append(html("li", {}, link));
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  submit();
});
form.addEventListener("input", (event) => {
  if ((event.target as Element).hasAttribute("name")) outdate();
});
stopButton.addEventListener("click", stop);
byId("choose", HTMLButtonElement).addEventListener("click", () => picker.click());
byId("detach", HTMLButtonElement).addEventListener("click", () => {
  detach();
  outdate();
});
picker.addEventListener("change", () => {
  open(picker.files);
  picker.value = "";
});
addEventListener("keydown", (event) => {
  if (event.key === "Escape") stop();
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) form.requestSubmit();
});
addEventListener("dragover", (event) => {
  if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
});
addEventListener("drop", (event) => {
  if (event.dataTransfer?.files.length) event.preventDefault();
  open(event.dataTransfer?.files);
});
addEventListener("hashchange", followAddress);
followAddress();
