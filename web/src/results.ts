// Shows the solver's replies. Every sentence about an answer comes from the solver.
import { drawAutomaton } from "./automaton.ts";
import { drawChart } from "./chart.ts";
import { byId, html } from "./dom.ts";
import type { Download, Reply, Result, Row } from "./messages.ts";

const part = (id: string) => byId(id, HTMLElement);

export function clearResults() {
  for (const link of part("downloads").querySelectorAll("a")) URL.revokeObjectURL(link.href);
  for (const id of ["messages", "answer", "downloads", "figures", "proof"]) {
    part(id).replaceChildren();
  }
}

export function showMessage(kind: string, text: string) {
  const role = kind === "warning" ? "status" : "alert";
  part("messages").append(
    html("p", { class: `message ${kind}`, role }, html("strong", {}, kind), " ", text),
  );
}

function table(rows: Row[]): HTMLElement {
  const cells = ({ label, text, tone }: Row) =>
    html("div", { class: tone, "data-label": label }, html("dt", {}, label), html("dd", {}, text));
  return html("dl", {}, ...rows.map(cells));
}

function section(title: string, rows: Row[]): HTMLElement[] {
  return rows.length > 0 ? [html("h3", {}, title), table(rows)] : [];
}

function showResult({ read, answer, factors, checks, conclusion }: Result) {
  const isVerdict = (row: Row) => row.label === "verdict";
  const headline = html("div", { class: "headline" });
  for (const { text, tone } of answer.filter(isVerdict)) {
    headline.append(html("p", { id: "verdict", class: tone }, text));
  }
  if (conclusion) {
    headline.append(html("p", { id: "conclusion", class: conclusion.tone }, conclusion.text));
  }
  part("answer").append(
    headline,
    table(answer.filter((row) => !isVerdict(row))),
    html("ol", { id: "factors", dir: "auto" }, ...factors.map((factor) => html("li", {}, factor))),
    ...section("What was read", read),
  );
  part("proof").append(...section("Checks", checks));
}

function offer({ label, name, text }: Download) {
  const href = URL.createObjectURL(new Blob([text], { type: "text/plain;charset=utf-8" }));
  part("downloads").append(html("a", { class: "button", href, download: name }, `↓ ${label}`));
}

function showFigure(id: string, picture: SVGElement, caption: string) {
  picture.setAttribute("role", "img");
  picture.setAttribute("aria-label", caption);
  const frame = html("div", { class: "frame", tabindex: 0 }, picture);
  part("figures").append(html("figure", { id }, frame, html("figcaption", {}, caption)));
}

export function show(reply: Reply) {
  switch (reply.type) {
    case "result":
      showResult(reply);
      break;
    case "download":
      offer(reply);
      break;
    case "chart":
      showFigure("chart", drawChart(reply, part("results").clientWidth), reply.caption);
      break;
    case "automaton":
      showFigure("automaton", drawAutomaton(reply), reply.caption);
      break;
    case "note":
      part("figures").append(html("p", { class: "note" }, reply.text));
      break;
    case "warning":
    case "error":
    case "limit":
      showMessage(reply.type, reply.text);
  }
}
