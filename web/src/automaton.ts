// Draws an automaton from left to right. dagre places the states and routes the arcs.
import { Graph, layout } from "@dagrejs/dagre";

import { svg } from "./dom.ts";
import type { Automaton } from "./messages.ts";

interface Point {
  x: number;
  y: number;
}

interface Box extends Point {
  width: number;
  height: number;
}

interface Route extends Box {
  points: Point[];
  labelpos: "c";
}

const radius = 15;
const lineHeight = 14;
const loopHeight = 24;

/** dagre fills in the place. */
function boxFor(label: string): Box {
  const lines = label.split("\n");
  const width = 8 * Math.max(...lines.map((line) => line.length));
  return { x: 0, y: 0, width, height: lineHeight * lines.length };
}

function text(label: string, { x, y }: Point): SVGElement[] {
  const lines = label.split("\n");
  const first = y + 4 - (lineHeight * (lines.length - 1)) / 2;
  return lines.map((line, i) =>
    svg("text", { class: "letters", x, y: first + i * lineHeight }, line),
  );
}

/** Hides the arc behind its label. */
const ground = ({ x, y, width, height }: Box) =>
  svg("rect", { class: "ground", x: x - width / 2, y: y - height / 2, width, height });

const at = ({ x, y }: Point) => `${x.toFixed(1)} ${y.toFixed(1)}`;
const arrow = (d: string) => svg("path", { class: "arc", d, "marker-end": "url(#head)" });

/** The point of a state's circle that faces another point. */
function rim(centre: Point, towards: Point): Point {
  const share = radius / Math.hypot(towards.x - centre.x, towards.y - centre.y);
  return {
    x: centre.x + (towards.x - centre.x) * share,
    y: centre.y + (towards.y - centre.y) * share,
  };
}

/** A smooth curve through the bends: a Catmull–Rom spline. */
function curve(from: Point, bends: Point[], to: Point): string {
  const points = [rim(from, bends[0] ?? to), ...bends, rim(to, bends.at(-1) ?? from)];
  const handle = (point: Point, back: Point, ahead: Point) =>
    at({ x: point.x + (ahead.x - back.x) / 6, y: point.y + (ahead.y - back.y) / 6 });
  const piece = (end: Point, i: number) => {
    const start = points[i - 1];
    if (!start) return `M${at(end)}`;
    const [before = start, after = end] = [points[i - 2], points[i + 1]];
    return `C${handle(start, before, end)} ${handle(end, after, start)} ${at(end)}`;
  };
  return points.map(piece).join("");
}

function loop({ x, y }: Point, label: string): SVGElement[] {
  const above = { x, y: y - radius - loopHeight - boxFor(label).height / 2 + 4 };
  return [arrow(`M${x - 7} ${y - 13}c-12 -28 26 -28 14 0`), ...text(label, above)];
}

export function drawAutomaton({ accepting, arcs }: Automaton): SVGElement {
  const size = { width: 0, height: 0, rankdir: "LR" as const, marginx: 26, marginy: 6 };
  const graph = new Graph().setGraph(Object.assign(size, { nodesep: 18, ranksep: 30, edgesep: 8 }));
  const states = accepting.map((_, state) => {
    const own = arcs.find(({ from, to }) => from === state && to === state);
    const label = own ? boxFor(own.label) : { width: 0, height: -loopHeight };
    const [width, height] = [Math.max(2 * radius, label.width), radius + loopHeight + label.height];
    const box = { x: 0, y: 0, width, height: 2 * height };
    graph.setNode(String(state), box);
    return box;
  });
  const routes = arcs.map(({ from, to, label }) => {
    const route: Route = { ...boxFor(label), points: [], labelpos: "c" };
    if (from !== to) graph.setEdge(String(from), String(to), route);
    return route;
  });
  layout(graph as Parameters<typeof layout>[0]);

  const head = { viewBox: "0 0 8 8", refX: 8, refY: 4, markerWidth: 6, markerHeight: 6 };
  const picture = svg(
    "svg",
    { viewBox: `0 0 ${size.width} ${size.height}`, width: size.width },
    svg("marker", { id: "head", orient: "auto", ...head }, svg("path", { d: "M0 0L8 4L0 8z" })),
  );
  // It may shrink to fit, but only as far as it stays legible.
  picture.style.minWidth = `${0.7 * size.width}px`;
  const labels: SVGElement[] = [];
  arcs.forEach(({ from, to, label }, i) => {
    const [start, end, route] = [states[from], states[to], routes[i]];
    if (!start || !end || !route) return;
    if (from === to) {
      picture.append(...loop(start, label));
    } else {
      picture.append(arrow(curve(start, route.points.slice(1, -1), end)));
      labels.push(ground(route), ...text(label, route));
    }
  });
  states.forEach(({ x, y }, state) => {
    const kind = accepting[state] ? "state accepting" : "state";
    const circle = (r: number) => svg("circle", { cx: x, cy: y, r });
    const rings = accepting[state] ? [circle(radius), circle(radius - 3)] : [circle(radius)];
    picture.append(
      svg("g", { class: kind }, ...rings, svg("text", { x, y: y + 4 }, String(state))),
    );
    if (state === 0) picture.append(arrow(`M${x - radius - 22} ${y}h22`));
  });
  picture.append(...labels);
  return picture;
}
