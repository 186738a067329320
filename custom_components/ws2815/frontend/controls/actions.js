// Changes the selected light through Home Assistant's actions.

/**
 * Never fails: Home Assistant shows the user why an action did.
 * @param {Shared} shared
 * @param {string} action such as "light.turn_on"
 * @param {string | null} entityId
 * @param {object} [data]
 */
export async function act({ hass }, action, entityId, data = {}) {
  const [domain, service] = action.split(".");
  await hass.callService(domain, service, { entity_id: entityId, ...data }).catch(() => {});
}

/**
 * @param {Shared} shared
 * @param {object} data
 */
export function turnOn(shared, data) {
  return act(shared, "light.turn_on", shared.selected.entity_id, data);
}

/**
 * The state of one of the selected light's entities, if it is available.
 * @param {Shared} shared
 * @param {Exclude<keyof Light, "id">} [key]
 */
export function stateOf({ hass, selected }, key = "entity_id") {
  const state = hass.states[selected[key] ?? ""];
  return state?.state === "unavailable" ? undefined : state;
}
