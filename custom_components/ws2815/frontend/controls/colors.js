// The page on which a colour or a white is chosen.

import { make } from "../dom.js";
import { stateOf, turnOn } from "./actions.js";
import { Choices } from "./choices.js";
import { Slider } from "./slider.js";

const WHITES = [
  { name: "Warm white", kelvin: 2700, shown: "#ffc58a" },
  { name: "Neutral white", kelvin: 4000, shown: "#ffe4c8" },
  { name: "Daylight", kelvin: 6500, shown: "#f1f5ff" },
];
const HUES = {
  Red: 0,
  Orange: 28,
  Yellow: 52,
  Lime: 85,
  Green: 120,
  Cyan: 180,
  Blue: 240,
  Violet: 276,
  Pink: 320,
};

export class Colors {
  title = "Colour";
  #shared;
  #swatches = new Choices({ class: "swatches", ariaLabel: "Colours" });
  /** @type {Map<string, HTMLElement>} */
  #buttons = new Map();
  #hue;
  #saturation;
  #white;

  /** @param {Shared} shared */
  constructor(shared) {
    this.#shared = shared;
    for (const { name, kelvin, shown } of WHITES) {
      this.#swatch(name, shown, { color_temp_kelvin: kelvin });
    }
    for (const [name, hue] of Object.entries(HUES)) {
      this.#swatch(name, `hsl(${hue} 100% 52%)`, { hs_color: [hue, 100] });
    }
    const cursor = { mode: "cursor" };
    this.#hue = new Slider({ ...cursor, label: "Hue", unit: "°", max: 359, class: "hue" }, (hue) =>
      turnOn(shared, { hs_color: [hue, this.#color()?.[1] || 100] }),
    );
    this.#saturation = new Slider(
      { ...cursor, label: "Saturation", unit: "%", class: "saturation" },
      (saturation) => turnOn(shared, { hs_color: [this.#color()?.[0] ?? 0, saturation] }),
    );
    this.#white = new Slider(
      { ...cursor, label: "White", unit: " K", step: 100, class: "white" },
      (kelvin) => turnOn(shared, { color_temp_kelvin: kelvin }),
    );
    const sliders = [this.#hue, this.#saturation, this.#white].map(({ element }) => element);
    this.element = make("div", { class: "colors" }, this.#swatches.element, ...sliders);
  }

  update() {
    const { hass } = this.#shared;
    const attributes = stateOf(this.#shared)?.attributes ?? {};
    const color = this.#color();
    const kelvin = attributes.color_temp_kelvin ?? undefined;
    this.element.style.setProperty("--hue", String(color?.[0] ?? 0));
    this.#hue.update(hass, color?.[0], false);
    this.#saturation.update(hass, color?.[1], false);
    this.#white.control.min = attributes.min_color_temp_kelvin ?? 0;
    this.#white.control.max = attributes.max_color_temp_kelvin ?? 1;
    this.#white.update(hass, kelvin, false);
    this.#swatches.mark(this.#buttons.get(String(kelvin ?? color)));
  }

  /** @returns {number[] | undefined} hue and saturation, unless it is off or a white */
  #color() {
    const attributes = stateOf(this.#shared)?.attributes;
    return attributes?.color_mode === "rgb" ? attributes.hs_color.map(Math.round) : undefined;
  }

  /**
   * @param {string} name
   * @param {string} shown
   * @param {object} data
   */
  #swatch(name, shown, data) {
    const on = { click: () => turnOn(this.#shared, data) };
    const button = make("button", {
      title: name,
      ariaLabel: name,
      style: { background: shown },
      on,
    });
    this.#buttons.set(String(Object.values(data)), button);
    this.#swatches.element.append(button);
  }
}
