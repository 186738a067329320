// The controls of the selected light: power and brightness, and the rest when they are expanded.

import { icon, iconButton, make, setText } from "../dom.js";
import { doing, nameOf } from "../wording.js";
import { act, stateOf, turnOn } from "./actions.js";
import { Choices } from "./choices.js";
import { Colors } from "./colors.js";
import { Gallery } from "./gallery.js";
import { Palettes } from "./palettes.js";
import { Slider } from "./slider.js";

export class Controls {
  #shared;
  #name = make("b");
  #doing = make("span");
  #power;
  #chevron = iconButton("chevron-down", "Effects, colours and palettes", () => {
    this.expanded = !this.expanded;
    this.update();
  });
  #brightness;
  #settings;
  #pages;
  #page = 0;
  #tabs = new Choices({ class: "tabs", role: "tablist" });
  #more;

  /**
   * @param {Shared} shared
   * @param {boolean} expanded
   */
  constructor(shared, expanded) {
    this.#shared = shared;
    this.expanded = expanded;
    const toggle = () => act(shared, "light.toggle", shared.selected.entity_id);
    this.#power = make(
      "button",
      { class: "round switch", role: "switch", on: { click: toggle } },
      icon("power"),
    );
    this.#brightness = new Slider({ label: "Brightness", unit: "%", min: 1 }, (value) =>
      turnOn(shared, { brightness_pct: value }),
    );
    this.#brightness.element.firstElementChild?.replaceWith(
      make("span", { class: "selected" }, this.#name, " ", this.#doing),
    );
    this.#settings = {
      speed: this.#setting("speed", "Speed"),
      intensity: this.#setting("intensity", "Intensity"),
    };
    this.#pages = [new Gallery(shared), new Colors(shared), new Palettes(shared)];
    for (const [n, page] of this.#pages.entries()) {
      const click = () => {
        this.#page = n;
        this.update();
      };
      const tab = { role: "tab", "aria-controls": `page-${n}`, on: { click } };
      this.#tabs.element.append(make("button", tab, page.title));
      Object.assign(page.element, { id: `page-${n}`, role: "tabpanel", ariaLabel: page.title });
    }
    this.#more = make(
      "div",
      { class: "more" },
      make(
        "div",
        { class: "pair" },
        this.#settings.speed.element,
        this.#settings.intensity.element,
      ),
      this.#tabs.element,
      ...this.#pages.map((page) => page.element),
    );
    this.element = make(
      "section",
      { class: "controls" },
      make("div", { class: "main" }, this.#power, this.#brightness.element, this.#chevron),
      this.#more,
    );
  }

  update() {
    const shared = this.#shared;
    const { hass, selected } = shared;
    const state = stateOf(shared);
    const isOn = state?.state === "on";
    const name = nameOf(hass, selected);
    setText(this.#name, name);
    setText(this.#doing, doing(hass, selected));
    this.element.ariaLabel = `Controls of ${name}`;
    this.element.classList.toggle("on", isOn);
    Object.assign(this.#power, { ariaLabel: name, ariaChecked: String(isOn), disabled: !state });
    const brightness = Math.max(1, Math.round(state?.attributes.brightness / 2.55));
    this.#brightness.update(hass, isOn ? brightness : undefined, !state);

    this.#chevron.ariaExpanded = String(this.expanded);
    this.#more.hidden = !this.expanded;
    this.#more.inert = !state;
    for (const key of /** @type {const} */ (["speed", "intensity"])) {
      const setting = stateOf(shared, key);
      this.#settings[key].update(hass, setting && Number(setting.state), !setting);
    }
    this.#tabs.mark(this.#tabs.element.querySelectorAll("button")[this.#page], "ariaSelected");
    for (const [n, page] of this.#pages.entries()) {
      page.element.hidden = n !== this.#page;
      if (this.expanded && n === this.#page) page.update();
    }
  }

  close() {
    this.#shared.visible = false;
  }

  /**
   * @param {"speed" | "intensity"} key
   * @param {string} label
   */
  #setting(key, label) {
    const shared = this.#shared;
    return new Slider({ label, unit: "%" }, (value) =>
      act(shared, "number.set_value", shared.selected[key], { value }),
    );
  }
}
