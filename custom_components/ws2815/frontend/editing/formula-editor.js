// Edits a formula, which plays on the real strip as it is typed.

import { turnOn } from "../controls/actions.js";
import { icon, make, setText } from "../dom.js";
import { Subscription } from "../subscription.js";
import { nameOf, paletteName } from "../wording.js";
import { Form } from "./form.js";
import { FormulaField } from "./formula-field.js";

const TYPING_PAUSE_MS = 300;
const LIGHT_PALETTE = "light_color";

export class FormulaEditor {
  #shared;
  #leave;
  /** @type {Library | null} */
  #library = null;
  /** @type {Formula | null} */
  #stored = null;
  /** @type {FormulaFields} */
  #fields = { name: "", formula: "", palette: LIGHT_PALETTE };
  /** @type {object[]} */
  #schema = [];
  /** @type {number | undefined} */
  #typing;
  #hint = make("p", { class: "hint" });
  #shelf = make("div", { class: "chips", role: "group", ariaLabel: "Formulas" });
  #words = make("p");
  #field = new FormulaField((formula) => this.#typed(formula));
  #form;
  #onStrip = new Subscription((refusal) => this.#complain(refusal));

  /**
   * @param {Shared} shared
   * @param {() => void} leave
   */
  constructor(shared, leave) {
    this.#shared = shared;
    this.#leave = leave;
    const listener = {
      change: (/** @type {FormulaFields} */ { name, palette }) => {
        this.#fields = { ...this.#fields, name: name ?? "", palette: palette ?? LIGHT_PALETTE };
        this.update();
      },
      save: () => this.#save(),
      remove: () => this.#remove(),
      cancel: leave,
    };
    const help = make(
      "details",
      {},
      make("summary", {}, "Names that a formula can use"),
      this.#words,
    );
    this.#form = new Form(shared, listener, "Save and play", this.#field.element, help);
    const settings = { class: "editor", ariaLabel: "Formula editor" };
    this.element = make("section", settings, this.#hint, this.#shelf, this.#form.element);
  }

  update() {
    const { hass, library, selected } = this.#shared;
    this.element.hidden = !library;
    if (!library) return;
    if (library !== this.#library) this.#take(library);
    const node = this.#node();
    const segment = node.segments.find(({ id }) => id === selected.id);
    const place = segment ? nameOf(hass, segment) : (node.name ?? "the strip");
    setText(this.#hint, `It plays on ${place} as you type.`);
    this.#form.show(this.#schema, this.#fields, this.#stored !== null);
    if (this.#typing !== undefined) return;
    const message = {
      type: "ws2815/formula/try",
      entry_id: node.id,
      segment_id: segment?.id,
      fields: { ...this.#fields, name: "" },
    };
    this.#onStrip.want(hass.connection, this.#shared.visible ? message : null);
  }

  close() {
    clearTimeout(this.#typing);
    this.#onStrip.want(this.#shared.hass.connection, null);
  }

  /** The node of the selected light, or the first of a span's. */
  #node() {
    const { layout, selected } = this.#shared;
    const isSelected = (/** @type {{id: string}} */ { id }) => id === selected.id;
    return (
      layout.nodes.find((node) => isSelected(node) || node.segments.some(isSelected)) ??
      layout.nodes[0]
    );
  }

  /** @param {Library} library */
  #take(library) {
    const isFirst = !this.#library;
    this.#library = library;
    const options = library.palettes
      .filter(({ name, stops }) => stops || name === LIGHT_PALETTE)
      .map(({ name }) => ({ value: name, label: paletteName(this.#shared, name) }));
    const palette = { select: { mode: "dropdown", options } };
    const schema = [
      { name: "name", label: "Name", selector: { text: {} } },
      { name: "palette", label: "Palette", required: true, selector: palette },
    ];
    this.#schema = [{ name: "", type: "grid", column_min_width: "150px", schema }];
    setText(this.#words, library.vocabulary.join("  "));
    if (isFirst) this.#open(null);
    this.#fillShelf();
  }

  #fillShelf() {
    const formulas = this.#library?.effects.flatMap(({ formula }) => formula ?? []) ?? [];
    const chips = [null, ...formulas].map((formula) => {
      const click = () => {
        for (const other of chips) other.ariaPressed = String(other === chip);
        this.#open(formula);
        this.update();
      };
      const settings = {
        class: "chip",
        ariaPressed: formula?.id === this.#stored?.id,
        on: { click },
      };
      /** @type {HTMLElement} */
      const chip = make(
        "button",
        settings,
        !formula && icon("plus"),
        make("span", {}, formula?.fields.name ?? "New"),
      );
      return chip;
    });
    this.#shelf.replaceChildren(...chips);
    this.#shelf.hidden = !formulas.length;
  }

  /** @param {Formula | null} formula */
  #open(formula) {
    this.#stored = formula;
    const example = { name: "", formula: this.#library?.example ?? "", palette: LIGHT_PALETTE };
    this.#fields = formula?.fields ?? example;
    this.#field.text = this.#fields.formula;
    this.#form.complain(null);
  }

  /** @param {string} formula */
  #typed(formula) {
    this.#fields = { ...this.#fields, formula };
    clearTimeout(this.#typing);
    this.#typing = setTimeout(() => {
      this.#typing = undefined;
      this.update();
      this.#onStrip.retry(); // text that is as it was before needs its underline back
    }, TYPING_PAUSE_MS);
  }

  /** @param {Refusal | null} refusal */
  #complain(refusal) {
    const isInText = refusal?.field === "formula";
    this.#field.mark(isInText ? refusal : null);
    this.#form.complain(isInText ? null : refusal);
  }

  async #save() {
    const message = {
      type: "ws2815/formula/save",
      entry_id: this.#stored?.entry_id ?? this.#node().id,
      subentry_id: this.#stored?.id,
      fields: this.#fields,
    };
    const saved = await this.#form.send(message, (refusal) => this.#complain(refusal));
    if (!saved) return;
    await turnOn(this.#shared, { effect: saved.name });
    this.#leave();
  }

  async #remove() {
    if (!this.#stored) return;
    const { entry_id, id, fields } = this.#stored;
    const consequence = "Lights that play it go back to their colour.";
    if (await this.#form.remove({ entry_id, subentry_id: id }, fields.name, consequence)) {
      this.#leave();
    }
  }
}
