// Keeps a partner's colour readable.

// The least favourable backgrounds in web/styles/tokens.css: the darkest light one and the lightest dark one.
const LIGHT_SURFACE = [0xe9, 0xee, 0xf2];
const DARK_SURFACE = [0x22, 0x30, 0x3c];
// WCAG AA for text.
const LEAST_CONTRAST = 4.5;

/** @param {number[]} colour */
function luminance(colour) {
  const [red, green, blue] = colour
    .map((byte) => byte / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/**
 * Mixes in black or white until the colour stands out from the surface.
 * @param {number[]} colour
 * @param {number[]} surface
 * @param {0 | 255} towards
 */
function readableOn(colour, surface, towards) {
  for (let percent = 0; ; percent += 2) {
    const mixed = colour.map((byte) => Math.round(byte + ((towards - byte) * percent) / 100));
    const ratio = (luminance(mixed) + 0.05) / (luminance(surface) + 0.05);
    if ((towards ? ratio : 1 / ratio) >= LEAST_CONTRAST) return `rgb(${mixed.join(" ")})`;
  }
}

/**
 * The colour's form for the light theme and for the dark, or nothing if the text is not a colour.
 * @param {string} text
 */
export function readableAccents(text) {
  const canvas = document.createElement("canvas").getContext("2d");
  if (!canvas) return undefined;
  // A canvas ignores what is not a colour, and so paints nothing.
  canvas.fillStyle = "transparent";
  canvas.fillStyle = text;
  canvas.fillRect(0, 0, 1, 1);
  const [red, green, blue, opacity] = canvas.getImageData(0, 0, 1, 1).data;
  const colour = [red, green, blue];
  return opacity ? [readableOn(colour, LIGHT_SURFACE, 0), readableOn(colour, DARK_SURFACE, 255)] : undefined;
}
