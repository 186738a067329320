// The card's options: their check, their visual editor, and what the card picker suggests.

const LABELS = { entity: "Light", name: "Title", expanded: "Start expanded" };
const HELPERS = {
  entity: "A whole strip, a span or one segment.",
  name: "The name of the light if empty.",
  expanded: "Show the effects, colours and palettes from the start.",
};

/** @param {CardConfig} config */
export function checkConfig({ entity, name = "", expanded = false }) {
  if (typeof entity !== "string" || (entity && !entity.startsWith("light."))) {
    throw new Error("entity must be a WS2815 light, such as light.shelf.");
  }
  if (typeof name === "object") throw new Error("name must be text.");
  if (typeof expanded !== "boolean") throw new Error("expanded must be true or false.");
}

export function configForm() {
  const filter = { integration: "ws2815", domain: "light" };
  return {
    schema: [
      { name: "entity", required: true, selector: { entity: { filter } } },
      { name: "name", selector: { text: {} } },
      { name: "expanded", selector: { boolean: {} } },
    ],
    computeLabel: (/** @type {{name: keyof CardConfig}} */ field) => LABELS[field.name],
    computeHelper: (/** @type {{name: keyof CardConfig}} */ field) => HELPERS[field.name],
  };
}

/**
 * @param {Hass} hass
 * @param {string} entityId
 */
function isOurLight(hass, entityId) {
  return entityId.startsWith("light.") && hass.entities[entityId]?.platform === "ws2815";
}

/**
 * A whole strip, if there is one: its device is the node, which hangs on no other.
 * @param {Hass} hass
 * @returns {CardConfig}
 */
export function firstConfig(hass) {
  const lights = Object.keys(hass.states).filter((id) => isOurLight(hass, id));
  const strip = lights.find(
    (id) => !hass.devices[hass.entities[id]?.device_id ?? ""]?.via_device_id,
  );
  return { entity: strip ?? lights[0] ?? "" };
}

/**
 * @param {Hass} hass
 * @param {string} entity
 */
export function suggestion(hass, entity) {
  return isOurLight(hass, entity) ? { config: { type: "custom:ws2815-card", entity } } : null;
}
