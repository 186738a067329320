// Puts lights and readings into words.

/**
 * @param {Hass} hass
 * @param {Light} light
 * @returns {string}
 */
export function nameOf(hass, light) {
  return hass.states[light.entity_id]?.attributes.friendly_name ?? light.entity_id;
}

/**
 * Its effect, or else on, off or unavailable.
 * @param {Hass} hass
 * @param {Light} light
 * @returns {string}
 */
export function doing(hass, light) {
  const state = hass.states[light.entity_id];
  if (!state) return "Disabled";
  const { effect } = state.attributes;
  return state.state === "on" && effect && effect !== "off"
    ? effect
    : hass.formatEntityState(state);
}

/**
 * @param {Hass} hass
 * @param {Power[]} powers
 */
export function drawn(hass, powers) {
  const sum = (/** @type {"amps" | "watts"} */ key, /** @type {number} */ digits) =>
    powers
      .reduce((total, power) => total + power[key], 0)
      .toLocaleString(hass.locale.language, {
        minimumFractionDigits: digits,
        maximumFractionDigits: digits,
      });
  return powers.length ? `${sum("amps", 1)} A · ${sum("watts", 0)} W` : "";
}

/**
 * Home Assistant translates the two palettes that have no colours of their own.
 * @param {Shared} shared
 * @param {string} name
 */
export function paletteName({ hass, selected }, name) {
  const state = hass.states[selected.palette ?? ""];
  return state ? hass.formatEntityState(state, name) : name.replace("_", " ");
}
