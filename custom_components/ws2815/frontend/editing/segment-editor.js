// Edits one segment at a time, while the real strip shows its pixels.

import { make, setText } from "../dom.js";
import { Subscription } from "../subscription.js";
import { Form } from "./form.js";
import { Track } from "./track.js";

const PIXEL = { number: { mode: "box", min: 1, step: 1 } };
const NAME = { name: "name", label: "Name", selector: { text: {} } };
const REVERSE = { name: "reverse", label: "Reverse", type: "boolean" };
const ENDS = {
  name: "",
  type: "grid",
  column_min_width: "110px",
  schema: [
    { name: "first", label: "First pixel", selector: PIXEL },
    { name: "last", label: "Last pixel", selector: PIXEL },
    REVERSE,
  ],
};
const ONE_STRETCH = [NAME, ENDS];
const LISTED = [NAME, REVERSE];

const HINTS = {
  idle: "Tap a segment to change it, or drag to draw a new one.",
  stretch: "The strip shows it now. Effects run from green to red.",
  listed: "This segment has a list of pixels. Change that in the integration's settings.",
};

/**
 * @typedef {object} Draft
 * @property {string} entry_id
 * @property {string} [subentry_id]
 * @property {SegmentFields} fields
 * @property {boolean} isListed
 */

export class SegmentEditor {
  #shared;
  /** @type {{node: StripNode, panel: Panel, track: Track}[]} */
  #tracks = [];
  /** @type {Draft | null} */
  #draft = null;
  #hint = make("p", { class: "hint" });
  #idle;
  #form;
  #onStrip = new Subscription((refusal) => this.#form.complain(refusal));

  /**
   * @param {Shared} shared
   * @param {() => void} leave
   */
  constructor(shared, leave) {
    this.#shared = shared;
    const add = make(
      "ha-button",
      { appearance: "plain", on: { click: () => this.#add() } },
      "Add segment",
    );
    const done = make("ha-button", { on: { click: leave } }, "Done");
    this.#idle = make("div", { class: "buttons" }, add, done);
    const listener = {
      change: (/** @type {SegmentFields} */ { name, first, last, reverse }) =>
        this.#change({ name: name ?? "", first, last, reverse }),
      save: () => this.#save(),
      remove: () => this.#remove(),
      cancel: () => this.#finish(),
    };
    this.#form = new Form(shared, listener, "Save");
    const settings = { class: "editor", ariaLabel: "Segment editor" };
    this.element = make("section", settings, this.#hint, this.#idle, this.#form.element);
  }

  /** @returns {import("../stage.js").Furniture} */
  furniture() {
    this.#tracks = [];
    return {
      heading: (node) => node.name ?? "",
      under: (node, panel) => {
        const track = new Track(node, panel, {
          pick: (segment) => this.#pick(node, segment),
          draw: (ends) => this.#draw(node, { output: panel.output, ...ends }),
          change: (ends) => this.#change(ends),
        });
        this.#tracks.push({ node, panel, track });
        return track.element;
      },
    };
  }

  update() {
    const draft = this.#draft;
    for (const { node, panel, track } of this.#tracks) {
      const isHere = draft?.entry_id === node.id && Number(draft.fields.output) === panel.output;
      track.show(draft?.subentry_id, isHere ? draft.fields : null);
    }
    setText(this.#hint, HINTS[draft ? (draft.isListed ? "listed" : "stretch") : "idle"]);
    this.#idle.hidden = draft !== null;
    this.#form.element.hidden = draft === null;
    if (draft) {
      const schema = draft.isListed ? LISTED : ONE_STRETCH;
      this.#form.show(schema, draft.fields, draft.subentry_id !== undefined);
    }
    const message = draft && this.#message("try", draft, { ...draft.fields, name: "" });
    this.#onStrip.want(this.#shared.hass.connection, this.#shared.visible ? message : null);
  }

  close() {
    this.#onStrip.want(this.#shared.hass.connection, null);
  }

  /**
   * @param {"try" | "save"} verb
   * @param {Draft} draft
   * @param {SegmentFields} fields
   */
  #message(verb, { entry_id, subentry_id, isListed }, fields) {
    // An emptied field must be sent, or the stored value would stand in for it.
    const ends = isListed ? {} : { first: fields.first ?? null, last: fields.last ?? null };
    return {
      type: `ws2815/segment/${verb}`,
      entry_id,
      subentry_id,
      fields: { ...fields, ...ends },
    };
  }

  /** @param {Draft | null} draft */
  #edit(draft) {
    this.#draft = draft;
    this.#form.complain(null);
    this.update();
  }

  /** @param {Partial<SegmentFields>} changes */
  #change(changes) {
    if (this.#draft) this.#draft.fields = { ...this.#draft.fields, ...changes };
    this.update();
  }

  /**
   * @param {StripNode} node
   * @param {Segment} segment
   */
  #pick(node, { id, fields }) {
    if (!fields || id === this.#draft?.subentry_id) return;
    const { name, output, first, last, reverse } = fields;
    this.#edit({
      entry_id: node.id,
      subentry_id: id,
      fields: { name, output, first, last, reverse },
      isListed: first === undefined,
    });
  }

  /**
   * Drawing again keeps what has been typed for a new segment.
   * @param {StripNode} node
   * @param {Stretch} stretch
   */
  #draw(node, stretch) {
    const typed = this.#draft?.subentry_id ? undefined : this.#draft?.fields;
    const fields = { name: "", reverse: false, ...typed, ...stretch };
    this.#edit({ entry_id: node.id, fields, isListed: false });
  }

  /** Starts on the first free pixels, or else on the whole of the first output. */
  #add() {
    const node = this.#shared.layout.nodes.find(({ free }) => free) ?? this.#shared.layout.nodes[0];
    const { output, first, last } = node.free ?? node.panels[0];
    this.#draw(node, { output, first, last });
    for (const { track } of this.#tracks) track.focus();
  }

  #finish() {
    this.#edit(null);
    /** @type {HTMLElement} */ (this.#idle.lastElementChild).focus();
  }

  async #save() {
    const draft = this.#draft;
    if (draft && (await this.#form.send(this.#message("save", draft, draft.fields))))
      this.#finish();
  }

  async #remove() {
    if (!this.#draft?.subentry_id) return;
    const { entry_id, subentry_id, fields } = this.#draft;
    const consequence = "Its light goes too, and automations that use it stop working.";
    if (await this.#form.remove({ entry_id, subentry_id }, fields.name, consequence))
      this.#finish();
  }
}
