// Places stretches of pixels along a panel, in lanes so that none hides another.

/** @typedef {{start: number, end: number}} Extent shares of the panel's width */

/**
 * @param {{first: number, last: number}} stretch
 * @param {Panel} panel
 * @returns {Extent}
 */
export function extentOn({ first, last }, panel) {
  const pixels = panel.last - panel.first + 1;
  const share = (/** @type {number} */ edge) => Math.min(Math.max(edge / pixels, 0), 1);
  return { start: share(first - panel.first), end: share(last - panel.first + 1) };
}

/**
 * The lane of each extent, from 0. Shorter ones come nearer the strip, as they are on top there.
 * @param {Extent[]} extents
 */
export function lanes(extents) {
  const slack = 1e-9;
  const size = (/** @type {Extent} */ { start, end }) => Math.round((end - start) / slack);
  /** @type {Extent[][]} */
  const taken = [];
  const laneOf = new Map();
  for (const extent of extents.toSorted((a, b) => size(a) - size(b) || a.start - b.start)) {
    const isFree = (/** @type {Extent[]} */ lane) =>
      lane.every(({ start, end }) => end <= extent.start + slack || start >= extent.end - slack);
    const free = taken.findIndex(isFree);
    const lane = free < 0 ? taken.push([]) - 1 : free;
    taken[lane].push(extent);
    laneOf.set(extent, lane);
  }
  return extents.map((extent) => /** @type {number} */ (laneOf.get(extent)));
}
