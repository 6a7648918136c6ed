/** Between these relative luminances, a colour has a contrast of 3 to 1 with both the light and the dark page. */
const [DARKEST, LIGHTEST] = [0.14, 0.28];
const GAMMA = 2.2;

/** A `#rrggbb` with its hue kept, since a publisher's colours are meant for areas, and may be nearly white or black. */
export function legible(colour: string): string {
  const light = [1, 3, 5].map((at) => (parseInt(colour.slice(at, at + 2), 16) / 255) ** GAMMA);
  const luminance = 0.2126 * light[0] + 0.7152 * light[1] + 0.0722 * light[2];
  const mended = light.map((part) =>
    luminance > LIGHTEST
      ? (part * LIGHTEST) / luminance
      : part + ((1 - part) * Math.max(0, DARKEST - luminance)) / (1 - luminance),
  );
  return `#${mended
    .map((part) =>
      Math.round(255 * part ** (1 / GAMMA))
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
}
