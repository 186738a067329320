// Builds elements. Strings only ever become text nodes and attribute values, never markup.

/**
 * `on` holds listeners and `style` CSS properties. Names with a hyphen, `class` and `role` are
 * attributes, and the rest are properties.
 * @template {string} Tag
 * @param {Tag} tag
 * @param {Record<string, any>} [settings]
 * @param {...(Node | string | null | false)} children
 * @returns {Tag extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[Tag] : any}
 */
export function make(tag, { on = {}, style = {}, ...settings } = {}, ...children) {
  const element = /** @type {any} */ (document.createElement(tag));
  for (const [type, listener] of Object.entries(on)) element.addEventListener(type, listener);
  for (const [name, value] of Object.entries(style)) element.style.setProperty(name, value);
  for (const [name, value] of Object.entries(settings)) {
    if (/-|^class$|^role$/.test(name)) element.setAttribute(name, value);
    else element[name] = value;
  }
  element.append(...children.filter((child) => child !== null && child !== false));
  return element;
}

/** @param {string} name */
export function icon(name) {
  return make("ha-icon", { icon: `mdi:${name}`, "aria-hidden": "true" });
}

/**
 * @param {string} name
 * @param {string} label
 * @param {() => void} click
 */
export function iconButton(name, label, click) {
  return make(
    "button",
    { class: "round", title: label, ariaLabel: label, on: { click } },
    icon(name),
  );
}

/**
 * Leaves equal text alone, or a screen reader would read it out again.
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** @param {number} share */
export function percent(share) {
  return `${share * 100}%`;
}
