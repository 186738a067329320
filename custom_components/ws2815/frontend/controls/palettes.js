// The page on which a palette is chosen, each shown as its gradient.

import { make } from "../dom.js";
import { paletteName } from "../wording.js";
import { act, stateOf } from "./actions.js";
import { Choices } from "./choices.js";

export class Palettes {
  title = "Palette";
  #shared;
  #choices = new Choices({ class: "tiles palettes", ariaLabel: "Palettes" });
  /** @type {Map<string, HTMLElement>} */
  #buttons = new Map();
  /** @type {Library | null} */
  #library = null;
  element = make("div", {}, this.#choices.element);

  /** @param {Shared} shared */
  constructor(shared) {
    this.#shared = shared;
  }

  update() {
    const shared = this.#shared;
    if (shared.library !== this.#library) {
      this.#library = shared.library;
      const palettes = shared.library?.palettes ?? [];
      this.#buttons = new Map(palettes.map(({ name, stops }) => [name, this.#tile(name, stops)]));
      this.#choices.element.replaceChildren(...this.#buttons.values());
    }
    const chosen = stateOf(shared, "palette");
    const color = stateOf(shared)?.attributes.rgb_color;
    this.element.style.setProperty("--light", color ? `rgb(${color})` : "");
    this.#choices.element.inert = !chosen;
    this.#choices.mark(this.#buttons.get(chosen?.state ?? ""));
  }

  /**
   * @param {string} name
   * @param {string[] | null} stops
   */
  #tile(name, stops) {
    const shared = this.#shared;
    const click = () =>
      act(shared, "select.select_option", shared.selected.palette, { option: name });
    const label = paletteName(shared, name);
    const gradient = stops
      ? make("i", { style: { background: `linear-gradient(90deg, ${stops})` } })
      : make("i", { class: name });
    const settings = { class: "tile", title: label, on: { click } };
    return make("button", settings, gradient, make("span", {}, label));
  }
}
