import axe from 'axe-core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Desk, runtime } from './desk.js';
import { TOUR } from './tour.js';

async function seriousViolations(page) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'], preload: false }));
  return violations
    .filter(({ impact }) => ['serious', 'critical'].includes(impact))
    .map(({ id, nodes }) => `${id} at ${nodes[0].html.slice(0, 120)}: ${nodes[0].failureSummary}`);
}

describe.skipIf(!runtime)('axe-core, light and dark', { timeout: 600_000 }, () => {
  it.each(Object.entries(TOUR))('finds nothing serious on the %s screens', async (_, walk) => {
    const desk = await new Desk([1280, 720]).start();
    onTestFinished(() => desk.dispose());
    const found = [];
    await walk(desk, (screen) =>
      desk.inEachTheme(async (theme) => {
        for (const error of await seriousViolations(desk.page)) found.push(`${screen}, ${theme}: ${error}`);
      }),
    );
    expect(found).toEqual([]);
    expect(desk.errors).toEqual([]);
  });
});
