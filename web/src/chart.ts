// A bar chart of the omitted words by length.
import { svg } from "./dom.ts";
import type { Chart } from "./messages.ts";

const height = 190;
const margin = { left: 44, right: 12, top: 10, bottom: 24 };
/** The height of a count of 1, in powers of ten. Without it that bar would not show. */
const pedestal = 0.25;

/** At most so many round numbers from 0 to `last`. */
function ticks(last: number, most: number): number[] {
  let step = 1;
  for (let i = 0; last / step >= most; ++i) step *= i % 3 === 1 ? 2.5 : 2;
  return Array.from({ length: Math.floor(last / step) + 1 }, (_, i) => i * step);
}

function powerOfTen(exponent: number): (Node | string)[] {
  if (exponent < 3) return [String(10 ** exponent)];
  return ["10", svg("tspan", { dy: -5, "font-size": 9 }, String(exponent))];
}

export function drawChart({ bars, last }: Chart, room: number): SVGElement {
  const width = Math.max(room - 48, 260);
  const top = Math.max(1, ...bars.map((bar) => bar.log10));
  const slot = (width - margin.left - margin.right) / (last + 1);
  const floor = height - margin.bottom;
  const x = (length: number) => margin.left + (length + 0.5) * slot;
  const y = (log10: number) =>
    floor - ((log10 + pedestal) / (top + pedestal)) * (floor - margin.top);
  const thickness = slot > 4 ? Math.min(0.8 * slot, 36) : slot;

  const chart = svg("svg", { viewBox: `0 0 ${width} ${height}`, width });
  for (const exponent of ticks(top, 6)) {
    const level = y(exponent);
    chart.append(
      svg("path", { class: "grid", d: `M${margin.left} ${level}H${width - margin.right}` }),
      svg(
        "text",
        { x: margin.left - 6, y: level + 4, "text-anchor": "end" },
        ...powerOfTen(exponent),
      ),
    );
  }
  for (const { length, log10, title } of bars) {
    const box = { x: x(length) - thickness / 2, y: y(log10), width: thickness };
    chart.append(svg("rect", { ...box, height: floor - box.y }, svg("title", {}, title)));
  }
  chart.append(
    svg("path", { class: "axis", d: `M${margin.left} ${floor}H${width - margin.right}` }),
  );
  for (const length of ticks(last, width / 44)) {
    chart.append(
      svg("text", { x: x(length), y: floor + 16, "text-anchor": "middle" }, String(length)),
    );
  }
  return chart;
}
