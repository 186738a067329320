// The page on which an effect is chosen: a gallery by family, with a search.

import { icon, make, setText } from "../dom.js";
import { stateOf, turnOn } from "./actions.js";
import { Choices } from "./choices.js";
import { Clips } from "./clips.js";

/** @type {Record<string, string>} In the gallery's order. Other families follow. */
const FAMILIES = { own: "Yours", color: "Colour", calm: "Calm", motion: "Motion" };
const NO_EFFECT = "off";

/** @param {string} text */
function searchable(text) {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

export class Gallery {
  title = "Effect";
  #shared;
  #clips;
  #search = make("input", {
    type: "search",
    placeholder: "Search effects",
    ariaLabel: "Search effects",
    on: { input: () => this.#filter() },
  });
  #plain;
  #choices = new Choices({ class: "tiles", ariaLabel: "Effects" });
  #about = make("p", { class: "about", role: "status" });
  /** @type {{effect: Effect, button: HTMLElement, heading: HTMLElement, words: string}[]} */
  #tiles = [];
  /** @type {Library | null} */
  #library = null;

  /** @param {Shared} shared */
  constructor(shared) {
    this.#shared = shared;
    this.#clips = new Clips(shared);
    const on = { click: () => turnOn(shared, { effect: NO_EFFECT }) };
    this.#plain = make("button", { class: "chip", on }, "No effect");
    const search = make("label", { class: "search" }, icon("magnify"), this.#search);
    const bar = make("div", { class: "bar" }, search, this.#plain);
    this.element = make("div", {}, bar, this.#choices.element, this.#about);
  }

  update() {
    const { library } = this.#shared;
    if (library && library !== this.#library) this.#build(library);
    const playing = stateOf(this.#shared)?.attributes.effect;
    const tile = this.#tiles.find(({ effect }) => effect.name === playing);
    this.#choices.mark(tile?.button);
    this.#plain.ariaPressed = String(playing === NO_EFFECT);
    const isEmpty = library && this.#tiles.every(({ button }) => button.hidden);
    const about = [tile?.effect.name, tile?.effect.description].filter(Boolean).join(": ");
    setText(this.#about, isEmpty ? "No effect matches." : about || "Tap an effect to play it.");
    this.#clips.play();
  }

  /** @param {Library} library */
  #build(library) {
    this.#library = library;
    this.#clips.clear();
    this.#tiles = [];
    this.#choices.element.replaceChildren();
    const families = new Set([...Object.keys(FAMILIES), ...library.effects.map((e) => e.family)]);
    for (const family of families) {
      const effects = library.effects.filter((effect) => effect.family === family);
      if (!effects.length) continue;
      const title = FAMILIES[family] ?? family[0].toUpperCase() + family.slice(1);
      const heading = make("h3", {}, title);
      this.#choices.element.append(heading);
      for (const effect of effects) {
        const button = this.#tile(effect);
        const words = searchable(`${effect.name} ${title} ${effect.description}`);
        this.#tiles.push({ effect, button, heading, words });
        this.#choices.element.append(button);
      }
    }
    this.#filter();
  }

  /** @param {Effect} effect */
  #tile(effect) {
    const { name, description, flashes } = effect;
    const screen = make(
      "div",
      { class: "screen", "aria-hidden": "true" },
      flashes && make("em", {}, icon("flash"), "Flashes"),
    );
    this.#clips.add(effect, screen);
    const settings = {
      class: "tile",
      title: description || name,
      ariaLabel: flashes ? `${name}, flashes` : name,
      on: { click: () => turnOn(this.#shared, { effect: name }) },
    };
    return make("button", settings, screen, make("span", {}, name));
  }

  #filter() {
    const wanted = searchable(this.#search.value).split(/\s+/);
    for (const { heading } of this.#tiles) heading.hidden = true;
    for (const { button, heading, words } of this.#tiles) {
      button.hidden = !wanted.every((word) => words.includes(word));
      heading.hidden &&= button.hidden;
    }
    this.update();
  }
}
