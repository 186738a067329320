// What both editors have: one of Home Assistant's forms, a line for trouble, and buttons.

import { make, setText } from "../dom.js";
import { confirmDeletion } from "../stock.js";

/**
 * @param {Element} element
 * @returns {HTMLInputElement | undefined} however deep in shadow roots
 */
function firstInput(element) {
  if (element instanceof HTMLInputElement) return element;
  return [...(element.shadowRoot?.children ?? []), ...element.children]
    .map(firstInput)
    .find(Boolean);
}

export class Form {
  #shared;
  #trouble = make("p", { class: "trouble", role: "alert" });
  #fields;
  #save;
  #delete;
  #isBusy = false;
  #isAboutName = false;

  /**
   * @param {Shared} shared
   * @param {{change(fields: any): void, save(): void, remove(): void, cancel(): void}} listener
   * @param {string} saveLabel
   * @param {...Node} extras go between the fields and the buttons
   */
  constructor(shared, listener, saveLabel, ...extras) {
    this.#shared = shared;
    const changed = (/** @type {CustomEvent} */ event) => {
      event.stopPropagation();
      if (this.#isAboutName) this.complain(null);
      listener.change(event.detail.value);
    };
    this.#fields = make("ha-form", {
      schema: [],
      data: {},
      computeLabel: (/** @type {{label: string}} */ field) => field.label,
      on: { "value-changed": changed },
    });
    const button = (/** @type {string} */ label, /** @type {object} */ settings) =>
      make("ha-button", { appearance: "plain", ...settings }, label);
    this.#save = button(saveLabel, { appearance: "accent", on: { click: listener.save } });
    this.#delete = button("Delete", { variant: "danger", on: { click: listener.remove } });
    const cancel = button("Cancel", { on: { click: listener.cancel } });
    const buttons = make("div", { class: "buttons" }, this.#delete, cancel, this.#save);
    this.element = make("div", { class: "form" }, this.#fields, ...extras, this.#trouble, buttons);
  }

  /**
   * @param {object[]} schema
   * @param {object} data
   * @param {boolean} isStored
   */
  show(schema, data, isStored) {
    Object.assign(this.#fields, { hass: this.#shared.hass, schema, data });
    this.#delete.hidden = !isStored;
  }

  /** @param {Refusal | null} refusal */
  complain(refusal) {
    this.#isAboutName = refusal?.field === "name";
    setText(this.#trouble, refusal?.message ?? "");
    if (this.#isAboutName) firstInput(this.#fields)?.focus();
  }

  /**
   * @param {object} message
   * @param {(refusal: Refusal) => void} [onRefusal]
   * @returns {Promise<any>} undefined if it was refused
   */
  async send(message, onRefusal = (refusal) => this.complain(refusal)) {
    if (this.#isBusy) return undefined;
    this.#isBusy = true;
    try {
      return (await this.#shared.hass.callWS(message)) ?? {};
    } catch (error) {
      // A lost connection comes wrapped in a result.
      onRefusal(/** @type {any} */ (error)?.error ?? error);
      return undefined;
    } finally {
      this.#isBusy = false;
    }
  }

  /**
   * Deletes a subentry, if the user confirms.
   * @param {{entry_id: string, subentry_id: string}} target
   * @param {string} name
   * @param {string} consequence
   */
  async remove(target, name, consequence) {
    if (!(await confirmDeletion(this.element, `Delete ${name}?`, consequence))) return false;
    return Boolean(await this.send({ type: "config_entries/subentries/delete", ...target }));
  }
}
