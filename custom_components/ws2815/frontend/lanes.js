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
 * The lane of each extent, from 0.
 * @param {Extent[]} extents in the order of their starts
 */
export function lanes(extents) {
  const slack = 1e-9;
  /** @type {number[]} */
  const ends = [];
  return extents.map(({ start, end }) => {
    const free = ends.findIndex((taken) => taken <= start + slack);
    const lane = free < 0 ? ends.length : free;
    ends[lane] = end;
    return lane;
  });
}
