// A scenario's settings, under their names in config.yaml, and how they are kept in the link.

import { ZONES } from "./drivers.js";

export function scenarioWith(bay, changes) {
  const defaults = Object.entries(bay.settings).map(([key, schema]) => [key, schema.default]);
  return { ...Object.fromEntries(defaults), ...changes };
}

/** [key, value] for each setting that is not the baseline's. */
export function changesIn(bay, scenario) {
  return Object.entries(scenario).filter(([key, value]) => value !== bay.settings[key].default);
}

/** The value that `text` gives a setting, or undefined if config.yaml would refuse it. */
function parsed(key, schema, text) {
  if (key === "salinity") return ZONES.find((zone) => zone === text);
  if (schema.type === "boolean") return [true, false].find((value) => String(value) === text);
  const value = /^[-+ ]?(\d+|\d*\.\d+)(e-?\d+)?$/.test(text) ? Number(text) : NaN;
  const isAbove = value >= schema.minimum || value > schema.exclusiveMinimum;
  const isOfType = schema.type !== "integer" || Number.isInteger(value);
  return isAbove && value <= schema.maximum && isOfType ? value : undefined;
}

/** The scenario and year in a link's fragment, and the parts of it that were ignored. */
export function readLink(bay, fragment) {
  const link = { scenario: scenarioWith(bay, {}), year: bay.years.at(-1).year, ignored: [] };
  for (const [key, text] of new URLSearchParams(fragment.slice(1))) {
    const value = Object.hasOwn(bay.settings, key) ? parsed(key, bay.settings[key], text) : undefined;
    if (value !== undefined) link.scenario[key] = value;
    else if (key === "year" && bay.years.some(({ year }) => String(year) === text)) link.year = Number(text);
    else link.ignored.push(text ? `${key}=${text}` : key);
  }
  return link;
}

export function writeLink(bay, scenario, year) {
  return `#${new URLSearchParams([...changesIn(bay, scenario), ...(year ? [["year", year]] : [])])}`;
}
