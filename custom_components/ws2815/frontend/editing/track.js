// The lanes under one output, in which segments are drawn, moved and resized by pointer or keyboard.

import { make, percent, setText } from "../dom.js";
import { extentOn, lanes } from "../lanes.js";

const SNAP_PX = 4;
const DRAG_FROM_PX = 3;
/** @type {Record<string, number>} */
const KEY_STEPS = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
  Home: -Infinity,
  End: Infinity,
};

/** @typedef {{first: number, last: number}} Ends */
/** @typedef {"first" | "last" | "both"} Grip */

/**
 * @param {Ends} ends
 * @param {Grip} grip
 * @param {number} by
 * @param {number} pixels
 * @returns {Ends}
 */
function shifted({ first, last }, grip, by, pixels) {
  const least = grip === "last" ? first - last : 1 - first;
  const most = grip === "first" ? last - first : pixels - last;
  const step = Math.min(Math.max(by, least), most);
  return {
    first: first + (grip === "last" ? 0 : step),
    last: last + (grip === "first" ? 0 : step),
  };
}

export class Track {
  #panel;
  #listener;
  /** @type {{segment: Segment, stretch: Stretch, lane: number, button: HTMLElement}[]} */
  #blocks;
  #freeLane;
  /** @type {Ends | null} */
  #ends = null;
  #name = make("span");
  #grips = {
    both: this.#grip("both", "Position", this.#name),
    first: this.#grip("first", "First pixel"),
    last: this.#grip("last", "Last pixel"),
  };
  #draft = make("div", { class: "draft", hidden: true }, ...Object.values(this.#grips));

  /**
   * @param {StripNode} node
   * @param {Panel} panel
   * @param {{pick(segment: Segment): void, draw(ends: Ends): void, change(ends: Ends): void}} listener
   */
  constructor(node, panel, listener) {
    this.#panel = panel;
    this.#listener = listener;
    const here = node.segments
      .flatMap((segment) => segment.stretches.map((stretch) => ({ segment, stretch })))
      .filter(({ stretch }) => stretch.output === panel.output)
      .sort((a, b) => a.stretch.first - b.stretch.first);
    const laneOf = lanes(here.map(({ stretch }) => extentOn(stretch, panel)));
    this.#blocks = here.map(({ segment, stretch }, n) => {
      const button = this.#block(segment, stretch);
      this.#place(button, stretch, laneOf[n]);
      return { segment, stretch, lane: laneOf[n], button };
    });
    this.#freeLane = Math.max(-1, ...laneOf) + 1;
    const free = make(
      "div",
      { class: "free", "aria-hidden": "true" },
      "Drag here to draw a segment",
    );
    free.addEventListener("pointerdown", (event) => this.#drawNew(event));
    this.#place(free, panel, this.#freeLane);
    this.element = make(
      "div",
      { class: "track", "data-last": panel.last },
      ...this.#blocks.map(({ button }) => button),
      free,
      this.#draft,
    );
  }

  /**
   * @param {string | undefined} id of the segment being edited
   * @param {SegmentFields | null} fields null if nothing on this output is being edited
   */
  show(id, fields) {
    const { first, last, name } = fields ?? {};
    const ends = first && last && first <= last ? { first, last } : null;
    this.#ends = ends;
    this.#draft.hidden = !ends;
    for (const { segment, button } of this.#blocks) {
      button.ariaPressed = String(segment.id === id);
      button.hidden = segment.id === id && ends !== null;
    }
    if (!ends) return;
    const lane = this.#blocks.find(({ segment }) => segment.id === id)?.lane ?? this.#freeLane;
    this.#place(this.#draft, ends, lane);
    setText(this.#name, name || "New");
    for (const [grip, element] of Object.entries(this.#grips)) {
      element.ariaValueMin = "1";
      element.ariaValueMax = String(this.#panel.last);
      element.ariaValueNow = String(grip === "last" ? last : first);
    }
    this.#grips.both.ariaValueText = `Pixels ${first} to ${last}`;
  }

  /** On the segment being edited, if that is on this output. */
  focus() {
    this.#grips.both.focus();
  }

  /**
   * @param {HTMLElement} element
   * @param {Ends} ends
   * @param {number} lane
   */
  #place(element, ends, lane) {
    const { start, end } = extentOn(ends, this.#panel);
    element.style.gridRow = String(lane + 1);
    element.style.marginLeft = percent(start);
    element.style.width = percent(end - start);
  }

  /**
   * @param {Segment} segment
   * @param {Stretch} stretch
   */
  #block(segment, { first, last }) {
    const name = segment.fields?.name ?? "";
    const pick = () => {
      this.#listener.pick(segment);
      this.focus();
    };
    const pointerdown = (/** @type {PointerEvent} */ event) => {
      if (event.button) return;
      pick();
      this.#drag(event, "both");
    };
    const label = `${name}, pixels ${first} to ${last}`;
    const settings = { class: "block", title: label, ariaLabel: label };
    return make(
      "button",
      { ...settings, on: { click: pick, pointerdown } },
      make("span", {}, name),
    );
  }

  /**
   * @param {Grip} grip
   * @param {string} label
   * @param {...Node} children
   */
  #grip(grip, label, ...children) {
    const keydown = (/** @type {KeyboardEvent} */ event) => {
      if (!(event.key in KEY_STEPS) || !this.#ends) return;
      event.preventDefault();
      const by = KEY_STEPS[event.key] * (event.shiftKey ? 10 : 1);
      this.#listener.change(shifted(this.#ends, grip, by, this.#panel.last));
    };
    const pointerdown = (/** @type {PointerEvent} */ event) => this.#drag(event, grip);
    const settings = { class: `grip ${grip}`, role: "slider", tabIndex: 0, ariaLabel: label };
    return make("div", { ...settings, on: { keydown, pointerdown } }, ...children);
  }

  /**
   * @param {PointerEvent} event
   * @param {Grip} grip
   */
  #drag(event, grip) {
    const ends = this.#ends;
    if (!ends || event.button) return;
    this.#grips[grip].focus();
    const edges = { first: [ends.first - 1], last: [ends.last], both: [ends.first - 1, ends.last] };
    const from = this.#along(event);
    this.#follow(event, (to) => {
      const by = this.#snapped(edges[grip], to - from);
      this.#listener.change(shifted(ends, grip, by, this.#panel.last));
    });
  }

  /** @param {PointerEvent} event */
  #drawNew(event) {
    if (event.button) return;
    const pixels = this.#panel.last;
    const edge = (/** @type {number} */ at) =>
      Math.min(Math.max(this.#snapped([0], at), 0), pixels);
    const from = edge(this.#along(event));
    this.#follow(event, (at) => {
      const first = Math.min(from + 1, edge(at) + 1, pixels);
      this.#listener.draw({ first, last: Math.max(from, edge(at), first) });
    });
  }

  /**
   * @param {PointerEvent} event
   * @returns {number} pixels from the start of the output
   */
  #along({ clientX }) {
    const { left, width } = this.element.getBoundingClientRect();
    return ((clientX - left) / width) * this.#panel.last;
  }

  /**
   * A whole number of pixels near `by`, which puts an edge on a neighbour's if one is close.
   * @param {number[]} edges
   * @param {number} by
   */
  #snapped(edges, by) {
    const reach = (SNAP_PX / this.element.clientWidth) * this.#panel.last;
    const [nearest] = this.#blocks
      .filter(({ button }) => !button.hidden)
      .flatMap(({ stretch }) => [stretch.first - 1, stretch.last])
      .flatMap((theirs) => edges.map((ours) => theirs - ours))
      .filter((exact) => Math.abs(exact - by) <= reach)
      .sort((a, b) => Math.abs(a - by) - Math.abs(b - by));
    return nearest ?? Math.round(by);
  }

  /**
   * @param {PointerEvent} start
   * @param {(at: number) => void} onMove
   */
  #follow(start, onMove) {
    start.preventDefault(); // or the browser moves the focus, and selects text
    const track = this.element;
    const ending = new AbortController();
    const { signal } = ending;
    let isDragging = false;
    const move = (/** @type {PointerEvent} */ event) => {
      isDragging ||= Math.abs(event.clientX - start.clientX) >= DRAG_FROM_PX;
      if (isDragging && event.pointerId === start.pointerId) onMove(this.#along(event));
    };
    track.setPointerCapture(start.pointerId);
    track.addEventListener("pointermove", move, { signal });
    for (const type of ["pointerup", "pointercancel"]) {
      track.addEventListener(type, () => ending.abort(), { signal });
    }
  }
}
