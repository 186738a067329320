// The buttons on the stage that name the lights, and choose the one to control.

import { icon, make, percent, setText } from "./dom.js";
import { extentOn, lanes } from "./lanes.js";
import { doing, nameOf } from "./wording.js";

const LEAST_WIDTH = 0.19; // of the panel: room for a word and a finger on a phone

/** @import { Extent } from "./lanes.js" */

/**
 * @param {Extent[]} extents
 * @returns {Extent}
 */
function roomFor(extents) {
  const start = Math.min(...extents.map((extent) => extent.start));
  const end = Math.max(...extents.map((extent) => extent.end));
  const width = Math.max(end - start, LEAST_WIDTH);
  const left = Math.min(Math.max((start + end - width) / 2, 0), 1 - width);
  return { start: left, end: left + width };
}

/** @param {Extent[]} extents */
function size(extents) {
  return extents.reduce((sum, { start, end }) => sum + end - start, 0);
}

export class Labels {
  /** @type {{light: Light, button: HTMLElement, name: Element, detail?: Element, text?: string}[]} */
  #labels = [];
  #shared;
  #onPick;

  /**
   * @param {Shared} shared
   * @param {(light: Light) => void} onPick
   */
  constructor(shared, onPick) {
    this.#shared = shared;
    this.#onPick = onPick;
  }

  /**
   * @param {StripNode} node
   * @param {Panel} panel
   * @param {HTMLElement} leds
   */
  under(node, panel, leds) {
    const here = node.segments
      .filter((segment) => (panel.matrix ? segment.id === panel.matrix : !segment.is_matrix))
      .map((segment) => ({
        segment,
        extents: panel.matrix
          ? [{ start: 0, end: 1 }]
          : segment.stretches
              .filter(({ output }) => output === panel.output)
              .map((stretch) => extentOn(stretch, panel)),
      }))
      .filter(({ extents }) => extents.length)
      .map((label) => ({ ...label, room: roomFor(label.extents) }))
      .sort((a, b) => a.room.start - b.room.start || size(b.extents) - size(a.extents));
    const laneOf = lanes(here.map(({ room }) => room));

    leds.addEventListener("click", ({ clientX }) => {
      const { left, width } = leds.getBoundingClientRect();
      const at = (clientX - left) / width;
      const [onTop] = here
        .filter(({ extents }) => extents.some(({ start, end }) => start <= at && at <= end))
        .sort((a, b) => size(a.extents) - size(b.extents));
      this.#onPick(onTop?.segment ?? node.light ?? this.#shared.layout.light);
    });
    if (!here.length || this.#shared.layout.kind === "segment") return null;
    const buttons = here.map(({ segment, extents, room }, n) => {
      const button = this.#label(segment, extents, room);
      button.style.gridRow = String(laneOf[n] + 1);
      return button;
    });
    return make("div", { class: "labels" }, ...buttons);
  }

  /** @param {StripNode} node */
  heading(node) {
    return node.light ? this.#chip(node.light, "led-strip-variant") : (node.name ?? "");
  }

  footer() {
    const { light, kind, spans, nodes } = this.#shared.layout;
    if (kind === "segment" || !(spans.length || nodes.length > 1 || this.#labels.length)) {
      return null;
    }
    return make(
      "div",
      { class: "chips" },
      kind === "strip"
        ? this.#chip(light, "led-strip-variant", "Whole strip")
        : this.#chip(light, "link-variant"),
      ...spans.map((span) => this.#chip(span, "link-variant")),
    );
  }

  update() {
    const { hass, selected } = this.#shared;
    for (const { light, button, name, detail, text = nameOf(hass, light) } of this.#labels) {
      setText(name, text);
      if (detail) setText(detail, doing(hass, light));
      button.title = nameOf(hass, light);
      button.ariaLabel = `${text}, ${doing(hass, light)}`;
      button.ariaPressed = String(light.id === selected.id);
      button.classList.toggle("on", hass.states[light.entity_id]?.state === "on");
    }
  }

  /**
   * @param {Light} light
   * @param {Extent[]} extents
   * @param {Extent} room
   */
  #label(light, extents, room) {
    const width = room.end - room.start;
    const brackets = extents.map(({ start, end }) => {
      const left = percent((start - room.start) / width);
      return make("i", { style: { left, width: percent((end - start) / width) } });
    });
    const [name, detail] = [make("b"), make("small")];
    const style = { "margin-left": percent(room.start), width: percent(width) };
    const on = { click: () => this.#onPick(light) };
    const button = make("button", { class: "label", style, on }, ...brackets, name, detail);
    button.classList.toggle("scattered", extents.length > 1);
    this.#labels.push({ light, button, name, detail });
    return button;
  }

  /**
   * @param {Light} light
   * @param {string} symbol
   * @param {string} [text] in place of the light's name
   */
  #chip(light, symbol, text) {
    const name = make("span");
    const on = { click: () => this.#onPick(light) };
    const button = make("button", { class: "chip", on }, icon(symbol), name);
    this.#labels.push({ light, button, name, text });
    return button;
  }
}
