// Draws LEDs that glow: a row of them, or a matrix.

import { make } from "./dom.js";

const UNLIT = "#23262e";
const LEAST_PITCH_PX = 4.5; // closer than this, a row is drawn as one line of light

/** @param {(level: number) => number} toLinear */
function screenTable(toLinear) {
  return Uint8ClampedArray.from({ length: 256 }, (_, byte) => {
    const light = toLinear(byte / 255);
    return 255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055);
  });
}

/** From a byte to sRGB. Frames hold linear light, and clips its square root. */
export const LINEAR = screenTable((level) => level);
export const ROOT = screenTable((root) => root * root);

/** @param {string} base64 */
export function decode(base64) {
  return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
}

/** @param {HTMLCanvasElement} canvas */
function pen(canvas) {
  return /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
}

export class Leds {
  #image;
  #wash;
  #halo;
  #face = make("canvas", { class: "face" });
  /** @type {HTMLCanvasElement | null} */
  #dots = null;

  /**
   * @param {number} columns
   * @param {number} rows
   */
  constructor(columns, rows) {
    this.#image = new ImageData(columns, rows);
    this.#wash = make("canvas", { class: "wash", width: columns, height: rows });
    this.#halo = make("canvas", { class: "halo", width: columns, height: rows });
    this.element = make(
      "div",
      { class: rows > 1 ? "leds matrix" : "leds row", style: { "--aspect": columns / rows } },
      this.#wash,
      this.#halo,
      this.#face,
    );
    new ResizeObserver(() => this.#resize()).observe(this.element);
  }

  /**
   * @param {Uint8Array} bytes red, green and blue of each LED; those left out are dark
   * @param {Uint8ClampedArray} table LINEAR or ROOT
   */
  draw(bytes, table) {
    const { data } = this.#image;
    for (let from = 0, to = 0; to < data.length; from += 3, to += 4) {
      const red = table[bytes[from] ?? 0];
      const green = table[bytes[from + 1] ?? 0];
      const blue = table[bytes[from + 2] ?? 0];
      // Dim is see-through, not black, so that it casts no shadow on the glow.
      const peak = (data[to + 3] = Math.max(red, green, blue));
      const gain = 255 / (peak || 1);
      data[to] = red * gain;
      data[to + 1] = green * gain;
      data[to + 2] = blue * gain;
    }
    pen(this.#wash).putImageData(this.#image, 0, 0);
    pen(this.#halo).putImageData(this.#image, 0, 0);
    this.#paintFace();
  }

  #paintFace() {
    const { width, height } = this.#face;
    const face = pen(this.#face);
    face.globalCompositeOperation = "source-over";
    face.fillStyle = UNLIT;
    face.fillRect(0, 0, width, height);
    face.imageSmoothingEnabled = width < 2 * this.#image.width;
    face.drawImage(this.#halo, 0, 0, width, height);
    if (this.#dots) {
      face.globalCompositeOperation = "destination-in";
      face.drawImage(this.#dots, 0, 0);
    }
  }

  #resize() {
    const { clientWidth, clientHeight } = this.element;
    if (!clientWidth || !clientHeight) return;
    const width = (this.#face.width = Math.round(clientWidth * devicePixelRatio));
    const height = (this.#face.height = Math.round(clientHeight * devicePixelRatio));
    const { width: columns, height: rows } = this.#image;
    this.#dots = null;
    if (clientWidth / columns >= LEAST_PITCH_PX) {
      const dots = pen((this.#dots = make("canvas", { width, height })));
      const [across, down] = [width / columns, height / rows];
      const tall = rows > 1 ? down * 0.74 : Math.min(down, across * 1.2);
      const wide = Math.min(across * 0.74, tall);
      for (let cell = 0; cell < columns * rows; cell++) {
        const [x, y] = [(cell % columns) + 0.5, Math.floor(cell / columns) + 0.5];
        dots.roundRect(x * across - wide / 2, y * down - tall / 2, wide, tall, wide * 0.3);
      }
      dots.fill();
    }
    this.element.classList.toggle("dotted", this.#dots !== null);
    this.#paintFace();
  }
}
