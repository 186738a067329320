// The card's top line: its title, the current drawn, the limiter, and the administrator's tools.

import { icon, iconButton, make, setText } from "./dom.js";
import { drawn } from "./wording.js";

/** @typedef {"controls" | "segments" | "formula"} Mode */

export class Header {
  #title = make("h2");
  #power = make("span", { class: "power" });
  #dimmed = make("span");
  #limiter = make(
    "span",
    { class: "limiter", title: "The limiter is dimming the strip to spare its supply." },
    icon("speedometer-slow"),
    this.#dimmed,
  );
  #tools;

  /** @param {(mode: Mode) => void} onTool */
  constructor(onTool) {
    this.#tools = {
      formula: iconButton("function-variant", "Write a formula", () => onTool("formula")),
      segments: iconButton("pencil-ruler", "Edit segments", () => onTool("segments")),
    };
    this.element = make(
      "div",
      { class: "header" },
      make("div", {}, this.#title, make("p", {}, this.#power, this.#limiter)),
      ...Object.values(this.#tools),
    );
  }

  /**
   * @param {string} title
   * @param {Mode} mode
   * @param {boolean} mayEdit
   */
  update(title, mode, mayEdit) {
    setText(this.#title, title);
    for (const [name, button] of Object.entries(this.#tools)) {
      button.hidden = !mayEdit;
      button.ariaPressed = String(name === mode);
    }
  }

  /**
   * @param {Hass} hass
   * @param {Frame[]} frames
   * @param {boolean} isPart whether the card shows less than what draws the current
   */
  showPower(hass, frames, isPart) {
    const powers = frames.flatMap(({ power }) => power ?? []);
    const isAway = frames.length > 0 && frames.every(({ panels }) => !panels);
    const dimmed = Math.max(0, ...powers.map((power) => power.dimmed_percent));
    const whose = isPart && powers.length ? "Whole strip: " : "";
    setText(this.#power, isAway ? "Not connected" : whose + drawn(hass, powers));
    setText(this.#dimmed, `Limiter dims by ${dimmed}%`);
    this.#limiter.hidden = !dimmed;
  }

  /** @param {Mode} mode */
  focus(mode) {
    if (mode !== "controls") this.#tools[mode].focus();
  }
}
