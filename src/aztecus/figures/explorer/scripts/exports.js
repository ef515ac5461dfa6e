// What a reader takes away: tables as CSV, and the scenario as lines for config.yaml.

import { element } from "./browser.js";
import { dateOf } from "./drivers.js";
import { percentChange } from "./runs.js";
import { changesIn } from "./settings.js";
import { inWords } from "./words.js";

/** As in tables.py, a leading apostrophe stops a spreadsheet from running text as a formula. */
function csvCell(value) {
  if (typeof value === "number") return Number.isFinite(value) ? String(Number(value.toPrecision(6))) : "";
  return `"${value.replace(/^(?=[=+\-@\t\r])/, "'").replaceAll('"', '""')}"`;
}

/** Every row says what it is of and rests on. The byte-order mark tells Excel that the text is UTF-8. */
function csvOf({ bay, scenario }, rows) {
  const about = { site: bay.site, scenario: inWords(bay, scenario), inputs: bay.inputs };
  const lines = rows.map((row) => Object.values({ ...row, ...about }).map(csvCell));
  return `\ufeff${[Object.keys({ ...rows[0], ...about }), ...lines].join("\n")}\n`;
}

export function yearsAsCsv(outcome) {
  const { bay, baseline, runs } = outcome;
  const rows = runs.map((run, i) => ({
    year: run.year,
    baseline_kg_ha: baseline[i].production,
    scenario_kg_ha: run.production,
    change_percent: percentChange(baseline[i].production, run.production),
    baseline_may_kg_ha: baseline[i].throughMay,
    scenario_may_kg_ha: run.throughMay,
    filled_in: bay.years[i].filled_in.join(" "),
  }));
  return csvOf(outcome, rows);
}

export function daysAsCsv(outcome, year) {
  const [before, after] = [outcome.baseline, outcome.runs].map((runs) =>
    runs.find((run) => run.year === year)
  );
  const rows = after.days.water_c.map((_, day) => {
    const row = { date: dateOf(year, day).toISOString().slice(0, 10) };
    for (const key of Object.keys(after.days)) {
      row[`baseline_${key}`] = before.days[key][day];
      row[`scenario_${key}`] = after.days[key][day];
    }
    return row;
  });
  return csvOf(outcome, rows);
}

/** Under a name that the config does not use yet, because it would merge two scenarios of one name. */
export function configLines(bay, scenario) {
  const taken = [...Object.keys(bay.presets.own), ...bay.presets.left_out];
  let name = "what_if";
  for (let number = 2; taken.includes(name); number++) name = `what_if_${number}`;
  const changes = changesIn(bay, scenario).map(([key, value]) => `${key}: ${value}`);
  return `scenarios:\n  ${name}: {${changes.join(", ")}}\n`;
}

export function download(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "text/csv" }));
  Object.assign(element("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
