import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

const [light, dark] = readFileSync('src/renderer/styles/tokens.css', 'utf8').split("[data-theme='dark']");

function luminance(hex: string) {
  const [red, green, blue] = [0, 2, 4]
    .map((at) => parseInt(hex.slice(at, at + 2), 16) / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

it.each(Object.entries({ light, dark }))('gives every text AA contrast on every background, in %s', (_, css) => {
  const colours = [...css.matchAll(/--([\w-]+): #(\w{6});/g)].map(([, name, hex]) => ({ name, level: luminance(hex) }));
  const texts = colours.filter(({ name }) => /^(fg.*|accent|true|false|warning|syntax-.*)$/.test(name));
  const backgrounds = colours.filter(({ name }) => /^bg|-bg$/.test(name));
  expect([texts.length, backgrounds.length]).toEqual([11, 8]);
  for (const text of texts) {
    for (const background of backgrounds) {
      const ratio = (Math.max(text.level, background.level) + 0.05) / (Math.min(text.level, background.level) + 0.05);
      expect.soft(ratio, `${text.name} on ${background.name}`).toBeGreaterThanOrEqual(4.5);
    }
  }
});
