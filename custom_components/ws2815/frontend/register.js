// Tells Home Assistant about the card. Every page loads this.

import { suggestion } from "./config.js";

// Home Assistant replaces the registry of custom elements while it starts, and forgets earlier ones.
await customElements.whenDefined("home-assistant");
const { Card } = await import("./card.js");

if (!customElements.get("ws2815-card")) {
  customElements.define("ws2815-card", Card);
  (window.customCards ??= []).push({
    type: "ws2815-card",
    name: "WS2815 strip",
    description: "Shows an LED strip live, with its segments, effects and palettes.",
    preview: true,
    getEntitySuggestion: suggestion,
  });
}
