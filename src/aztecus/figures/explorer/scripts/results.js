// Shows an outcome: { bay, scenario, baseline, runs }. With nothing changed, `runs` is `baseline` itself.

import { byId, document, element } from "./browser.js";
import { cautionsFor } from "./cautions.js";
import { drawDays, drawYears } from "./charts.js";
import { DAYS, greatest, mean, sum } from "./drivers.js";
import { meanOf, percentChange } from "./runs.js";
import { amount, capitalised, dayInWords, figure, inWords, listed, percent, signedPercent } from "./words.js";

const PRINTED_WIDTHS = { years: 700, days: 340 };

/** A chart in a hidden window has no width. */
const widthOf = (id) => Math.max(byId(id).clientWidth, 200);
const weekly = (values) => values.map((_, day) => mean(values.slice(Math.max(day - 3, 0), day + 4)));

/** Each panel's reading for the whole season and for one day, as [figure, the words after it]. */
const PANELS = {
  flooded_h: {
    season: (hours) => [percent(mean(hours) / 24), " of the time"],
    day: (hours, day) => [figure(hours[day]), " hours that day"],
    drawn: weekly,
    ticks: [0, 6, 12, 18, 24],
  },
  water_c: {
    season: (waterC) => [figure(mean(waterC), 1), " °C on average"],
    day: (waterC, day) => [figure(waterC[day], 1), " °C"],
    mark: ({ growth }) => !growth.polynomials && [growth.optimum_c, "fastest growth"],
  },
  shrimp_ha: {
    season: (shrimp) => [amount(greatest(shrimp)), " at the peak"],
    day: (shrimp, day) => [amount(shrimp[day]), " per hectare"],
  },
  leaving_kg_ha: {
    season: (kgHa) => [amount(sum(kgHa)), " kg/ha in all"],
    day: (kgHa, day) => [amount(sum(kgHa.slice(0, day + 1))), " kg/ha so far"],
  },
};

function spreadInWords(changes) {
  const known = changes.filter(Number.isFinite);
  if (known.length < 2) return "";
  const [low, high] = [Math.min(...known), Math.max(...known)].map(signedPercent);
  return low === high ? "" : ` Single years range from ${low} to ${high}.`;
}

export function showAnswer(outcome) {
  const { bay, scenario, baseline, runs } = outcome;
  const [before, after] = [baseline, runs].map((each) => meanOf(each, "production"));
  const changes = runs.map((run, i) => percentChange(baseline[i].production, run.production));
  const change = signedPercent(percentChange(before, after));
  const isChanged = runs !== baseline;
  const average = runs.length > 1 ? "averages" : "is";
  const cautions = cautionsFor(outcome);
  document.body.dataset.direction = !isChanged
    ? "baseline"
    : ({ "+": "up", "−": "down" }[change[0]] ?? "level");
  byId("headline").textContent = isChanged ? change : amount(before);
  byId("headline-unit").textContent = isChanged ? "production" : "kg/ha a year";
  byId("question").textContent = isChanged
    ? capitalised(inWords(bay, scenario))
    : "The baseline, with nothing changed";
  byId("answer").textContent = isChanged
    ? `Production ${average} ${amount(after)} kg/ha, against ${amount(before)} in the baseline.${
      spreadInWords(changes)
    }`
    : "Move a slider or pick a question, and the model runs every year again.";
  byId("cautions").replaceChildren(
    ...cautions.map(([point, why]) => element("li", element("b", point), " ", why)),
  );
  const warned = cautions.length ? ` · ${cautions[0][0]}` : "";
  byId("running").replaceChildren(
    element("b", isChanged ? change : "Baseline"),
    ` ${amount(after)} kg/ha${warned}`,
  );
  const row = (run, i) => [
    run.year,
    amount(baseline[i].production),
    amount(run.production),
    signedPercent(changes[i]),
  ];
  byId("rows").replaceChildren(
    ...runs.map((run, i) => element("tr", ...row(run, i).map((cell) => element("td", cell)))),
  );
}

export function showYears(outcome, year, isPrinted) {
  const width = isPrinted ? PRINTED_WIDTHS.years : widthOf("years");
  drawYears(byId("years"), { width, height: isPrinted || width < 500 ? 170 : 220 }, outcome, year);
}

/** `day` is DAYS for the whole season. */
export function showSeason({ bay, baseline, runs }, year, day, isPrinted) {
  const at = runs.findIndex((run) => run.year === year);
  const { month, filled_in } = bay.years[at];
  const when = day < DAYS ? dayInWords(year, day) : "Whole season";
  byId("season-year").textContent = year;
  byId("season-day").textContent = day < DAYS ? `, to ${when}` : "";
  byId("day-words").textContent = when;
  byId("day").setAttribute("aria-valuetext", when);
  byId("filled").textContent = filled_in.length
    ? `Over ${percent(bay.flag_above)} of this year’s ${listed(filled_in)} data was filled in.`
    : "";
  for (const [key, panel] of Object.entries(PANELS)) {
    const [before, after] = [baseline, runs].map((each) => each[at].days[key]);
    const [[was], [now, unit]] = [before, after].map((days) =>
      day < DAYS ? panel.day(days, day) : panel.season(days)
    );
    byId(`${key}-reading`).replaceChildren(element("b", now), unit, was === now ? "" : ` (baseline ${was})`);
    const drawn = panel.drawn ?? ((days) => days);
    const size = {
      width: isPrinted ? PRINTED_WIDTHS.days : widthOf(key),
      height: isPrinted ? 115 : 150,
    };
    drawDays(byId(key), size, {
      before: drawn(before),
      after: runs === baseline ? null : drawn(after),
      month,
      day,
      ticks: panel.ticks,
      mark: panel.mark?.(bay.parameters),
    });
  }
}
