// Loads the card's style sheets, once for all cards.

export const sheets = await Promise.all(
  ["card", "stage", "controls", "editing"].map(async (name) => {
    const response = await fetch(new URL(`styles/${name}.css`, import.meta.url));
    return new CSSStyleSheet().replace(await response.text());
  }),
);
