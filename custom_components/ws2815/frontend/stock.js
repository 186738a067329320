// Makes Home Assistant load those of its own elements that the card is built from.

export async function loadControls() {
  (await window.loadCardHelpers()).importMoreInfoControl("light");
  await customElements.whenDefined("ha-control-slider");
}

/** @param {string} entity */
export async function loadForms(entity) {
  if (customElements.get("ha-form")) return;
  (await window.loadCardHelpers()).createCardElement({ type: "tile", entity });
  const tile = /** @type {any} */ (await customElements.whenDefined("hui-tile-card"));
  await tile.getConfigElement();
}

/**
 * @param {HTMLElement} origin
 * @param {string} title
 * @param {string} text
 * @returns {Promise<boolean>}
 */
export async function confirmDeletion(origin, title, text) {
  const options = { title, text, confirmText: "Delete", destructive: true };
  return (await window.loadCardHelpers()).showConfirmationDialog(origin, options);
}
