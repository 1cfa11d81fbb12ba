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

function submit() {
  const { fields, file } = question();
  const link = file ? "" : linkTo(fields);
  const fragment = link.length > longestLink ? "" : link;
  if (fragment !== location.hash) history.pushState(null, "", fragment || "#");
  ask();
}

function followAddress() {
  try {
    fill(fieldsOf(location.hash || linkTo(Object.values(examples)[0] ?? {})));
  } catch (error) {
    reset();
    fill({ task: "solve" });
    setState("ready");
    showMessage("error", `the address: ${(error as Error).message}`);
    return;
  }
  ask();
}

function open(file: File | undefined) {
  if (!file) return;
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
  results.scrollIntoView({ block: "nearest" });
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
  open(picker.files?.[0]);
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
  open(event.dataTransfer?.files[0]);
});
addEventListener("hashchange", followAddress);
followAddress();
