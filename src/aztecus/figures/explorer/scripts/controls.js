// The form: each control is named for its setting in config.yaml.

import { byId, element, Option } from "./browser.js";
import { scenarioWith, writeLink } from "./settings.js";
import { capitalised, inWords, WORDS } from "./words.js";

export function listPresets(bay) {
  const { paper, own, left_out } = bay.presets;
  const option = (changes, prefix) => {
    const scenario = scenarioWith(bay, changes);
    return new Option(prefix + capitalised(inWords(bay, scenario)), writeLink(bay, scenario));
  };
  const groups = {
    "From your config": [
      ...Object.entries(own).map(([name, changes]) => option(changes, `${name}: `)),
      ...left_out.map((name) => Object.assign(new Option(`${name}: needs its file`), { disabled: true })),
    ],
    "From the paper": Object.values(paper).map((changes) => option(changes, "")),
  };
  for (const [label, options] of Object.entries(groups)) {
    if (options.length) byId("preset").append(Object.assign(element("optgroup", ...options), { label }));
  }
}

export function settingOf(control) {
  if (control.type === "checkbox") return control.checked;
  return control.type === "range" ? control.valueAsNumber : control.value || null;
}

/** A link or a preset may lie past a slider's end, which then moves out to meet it. */
function showSlider(slider, value, usual) {
  const step = Number(slider.step);
  if (value < Number(slider.min)) slider.min = (Math.ceil(value / step - 1e-9) * step).toFixed(2);
  if (value > Number(slider.max)) slider.max = value;
  slider.value = value;
  const words = value === usual ? "no change" : WORDS[slider.name][1](value);
  slider.setAttribute("aria-valuetext", words);
  byId(`${slider.name}-words`).textContent = words;
  const along = [value, usual].map((each) => (100 * (each - slider.min)) / (slider.max - slider.min));
  slider.style.setProperty("--from", `${Math.min(...along)}%`);
  slider.style.setProperty("--to", `${Math.max(...along)}%`);
  slider.parentElement.classList.toggle("changed", value !== usual);
}

export function showControls(bay, scenario, year) {
  for (const [key, value] of Object.entries(scenario)) {
    const control = byId("controls").elements[key];
    if (control.type === "range") showSlider(control, value, bay.settings[key].default);
    else if (control.type === "checkbox") control.checked = value;
    else control.value = value ?? "";
  }
  if (byId("more").querySelector(".changed")) byId("more").open = true;
  const link = writeLink(bay, scenario);
  const preset = byId("preset");
  if (preset.value !== link) {
    preset.value = [...preset.options].some(({ value }) => value === link) ? link : "";
  }
  for (const button of byId("starters").querySelectorAll("button")) {
    button.setAttribute("aria-pressed", button.value === link);
  }
  byId("year").value = year;
}
