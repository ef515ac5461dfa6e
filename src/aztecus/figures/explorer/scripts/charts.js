// The charts, in plain SVG. Each is drawn at the width that it is shown, so that its text keeps its size.

import { document } from "./browser.js";
import { DAYS, greatest } from "./drivers.js";
import { amount, figure } from "./words.js";

const MARGIN = { left: 48, right: 6, top: 8, bottom: 22 };
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug"];

function shape(parent, name, attributes, text = "") {
  const made = document.createElementNS(parent.namespaceURI, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
  made.textContent = text;
  return parent.appendChild(made);
}

/** Round numbers that span low to high in about five steps. */
function ticksOver(low, high) {
  const rough = Math.max(high - low, 0.004) / 5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((multiple) => multiple * power >= rough);
  const first = Math.floor(low / step);
  return Array.from(
    { length: Math.max(Math.ceil(high / step) - first, 1) + 1 },
    (_, i) => (first + i) * step,
  );
}

/** Clears a chart, draws its grid, and returns its scales. `slots` years or days lie along it. */
function frame(svg, { width, height }, slots, ticks) {
  svg.replaceChildren();
  svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
  const bottom = height - MARGIN.bottom;
  const x = (slot) => MARGIN.left + (slot * (width - MARGIN.left - MARGIN.right)) / slots;
  const y = (value) => bottom - ((value - ticks[0]) / (ticks.at(-1) - ticks[0])) * (bottom - MARGIN.top);
  const decimals = Math.max(0, -Math.floor(Math.log10(ticks[1] - ticks[0]) + 1e-9));
  for (const tick of ticks) {
    shape(svg, "path", { class: "grid", d: `M${x(0)},${y(tick)}H${x(slots)}` });
    const label = ticks.at(-1) >= 1e5
      ? tick.toLocaleString("en-US", { notation: "compact" })
      : figure(tick, decimals);
    shape(svg, "text", { class: "value", x: MARGIN.left - 6, y: y(tick) + 4 }, label);
  }
  return { x, y, bottom };
}

/** A bar for each year: the baseline, with what the scenario adds or takes away. */
export function drawYears(svg, size, { baseline, runs }, chosen) {
  const [before, after] = [baseline, runs].map((each) => each.map((run) => run.production));
  const { x, y, bottom } = frame(svg, size, runs.length, ticksOver(0, greatest([...before, ...after])));
  const slot = x(1) - x(0);
  const width = Math.min(0.74 * slot, 64);
  const every = [1, 2, 5, 10, 20, 50, 100].find((years) => years * slot >= 40) ?? 100;
  const chosenAt = runs.findIndex((run) => run.year === chosen);
  runs.forEach(({ year }, i) => {
    const bar = shape(svg, "g", { class: i === chosenAt ? "year chosen" : "year", "data-year": year });
    const [left, kept] = [x(i + 0.5) - width / 2, Math.min(before[i], after[i])];
    const block = (name, low, high) =>
      shape(bar, "rect", { class: name, x: left, width, y: y(high), height: y(low) - y(high) });
    shape(bar, "title", {}, `${year}: ${amount(after[i])} kg/ha, against ${amount(before[i])}`);
    shape(bar, "rect", { class: "column", x: x(i), width: slot, y: 0, height: bottom });
    block("kept", 0, kept);
    block(after[i] > before[i] ? "gained" : "lost", kept, Math.max(before[i], after[i]));
    if (runs !== baseline) shape(bar, "path", { class: "what-if", d: `M${left},${y(after[i])}h${width}` });
    if (i === chosenAt || (year % every === 0 && Math.abs(i - chosenAt) * slot >= 36)) {
      shape(bar, "text", { x: Math.min(x(i + 0.5), size.width - 18), y: bottom + 16 }, year);
    }
  });
}

/** One quantity through a season. Days after `day` are veiled; `mark` is [value, label] for a level line. */
export function drawDays(svg, size, { before, after, month, day, ticks, mark }) {
  const values = [...before, ...(after ?? [])];
  const scale = ticks ?? ticksOver(Math.min(...values), Math.max(...values));
  const { x, y, bottom } = frame(svg, size, DAYS - 1, scale);
  const line = (series) => series.map((value, i) => `${x(i).toFixed(1)},${y(value).toFixed(1)}`).join("L");
  shape(svg, "path", { class: "under", d: `M${x(0)},${bottom}L${line(before)}V${bottom}Z` });
  shape(svg, "path", { class: "baseline", d: `M${line(before)}` });
  if (after) shape(svg, "path", { class: "what-if", d: `M${line(after)}` });
  if (mark && scale[0] < mark[0] && mark[0] <= scale.at(-1)) {
    shape(svg, "path", { class: "mark", d: `M${x(0)},${y(mark[0])}H${x(DAYS - 1)}` });
    shape(svg, "text", { class: "note", x: x(2), y: y(mark[0]) + 13 }, mark[1]);
  }
  MONTHS.forEach((name, i) => {
    shape(svg, "path", { class: "grid", d: `M${x(month.indexOf(i))},${bottom}v6` });
    shape(svg, "text", { x: x(month.indexOf(i) + 15), y: bottom + 16 }, name);
  });
  if (day < DAYS) {
    shape(svg, "rect", { class: "veil", x: x(day), y: 0, width: size.width - x(day), height: bottom });
    shape(svg, "circle", { cx: x(day), cy: y((after ?? before)[day]), r: 4 });
  }
}
