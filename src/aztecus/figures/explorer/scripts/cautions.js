// Where a scenario leaves what the model can know. Each caution is [its point, the reason].

import { afterMarshLoss, EDGE, greatest, MARSH, mean } from "./drivers.js";
import { meanOf } from "./runs.js";
import { figure, listed, percent, short, WORDS } from "./words.js";

function sea({ scenario }) {
  if (!scenario.sea_level_rise_m) return null;
  if (scenario.marsh_keeps_up) {
    return [
      "A marsh that keeps up floods just as before.",
      "So the sea changes nothing here. Whether a real marsh can keep up is outside the model.",
    ];
  }
  if (scenario.sea_level_rise_m < 0) {
    return ["The model’s marsh never moves.", "A lower sea leaves it dry, and no new marsh grows below it."];
  }
  const cure = scenario.marsh_loss
    ? "The marsh loss is your own figure: the model cannot say how much this sea would take."
    : "A real marsh that stays under water dies, so set some marsh loss too.";
  return [
    "The model’s marsh never drowns.",
    `A rising sea only gives shrimp more hours in it, so alone it looks like a gain. ${cure}`,
  ];
}

function temperature({ bay, scenario, baseline, runs }) {
  if (!scenario.warming_c && scenario.temperature === 1) return null;
  const own = bay.water_settings.scenario_slope;
  const slope = own ?? mean(bay.water_model.months.map((month) => month.slope));
  const hottestC = greatest(baseline.map((run) => run.hottestC));
  const beyond = mean(runs.map((run) => run.days.water_c.filter((waterC) => waterC > hottestC).length));
  const hotter = ` On ${
    figure(beyond)
  } days a year it is hotter than on any baseline day, where growth is a guess.`;
  return [
    "Temperature changes only growth.",
    "No shrimp dies of heat, cold or low oxygen, and the young arrive on the same dates. " +
    `The water follows the air by about ${figure(slope, 1)} °C a degree.${beyond >= 1.5 ? hotter : ""}`,
  ];
}

function marshLoss({ bay, scenario }) {
  if (!scenario.marsh_loss) return null;
  const [before, after] = [bay.habitat_cells, afterMarshLoss(bay.habitat_cells, scenario.marsh_loss)];
  const lost = 1 - (after[MARSH] + after[EDGE]) / (before[MARSH] + before[EDGE]);
  return [
    "Lost marsh becomes open water that shrimp still use.",
    "As many arrive as before, and they never crowd or run short of food, so the harm may be greater. " +
    `The model loses marsh in whole blocks: here ${percent(lost)}.`,
  ];
}

function salinity({ scenario }) {
  if (!scenario.salinity) return null;
  return [
    "No real bay has one salinity from January to August.",
    "Here it changes how fast shrimp grow, but not their predators or how many arrive.",
  ];
}

function timing({ scenario, baseline, runs }) {
  if (!scenario.recruit_shift_days) return null;
  const missing = 1 - runs[0].recruits / baseline[0].recruits;
  const unfinished = meanOf(runs, "unfinished");
  return [
    "Only January to August is counted.",
    (missing >= 0.005 ? `This shift leaves ${percent(missing)} fewer young in those months. ` : "") +
    (unfinished >= 0.005 ? `Of the survivors, ${percent(unfinished)} are still too small to leave. ` : "") +
    "The baseline’s own dates of arrival are uncertain.",
  ];
}

function tide({ bay, scenario }) {
  if (scenario.tide === 1) return null;
  const changeCm = 100 * (scenario.tide - 1) * mean(bay.years.map((year) => mean(year.tide_m)));
  return [
    "Tide height is measured from the gauge’s own zero.",
    `So this moves the mean level by ${figure(changeCm)} cm, over a marsh that never drowns or moves.`,
  ];
}

function untested({ scenario }) {
  const far = ["growth", "mortality", "movement", "tide", "temperature"].filter(
    (key) => Math.abs(scenario[key] - 1) > 0.1001,
  );
  if (!far.length) return null;
  const changes = far.map((key) => `${WORDS[key][0]} by ${short(100 * Math.abs(scenario[key] - 1))}%`);
  return ["The paper tried changes of 10%.", `You have changed ${listed(changes)}.`];
}

export function cautionsFor(outcome) {
  const checks = [sea, marshLoss, temperature, salinity, timing, tide, untested];
  return checks.map((check) => check(outcome)).filter(Boolean);
}
