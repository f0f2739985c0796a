import axe from 'axe-core';
import { describe, expect } from 'vitest';
import { runtime } from './desk.js';
import { itAtSize } from './fixtures.js';
import { TOUR } from './tour.js';

const it = itAtSize([1280, 720]);

async function seriousViolations(page) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'], preload: false }));
  return violations
    .filter(({ impact }) => ['serious', 'critical'].includes(impact))
    .map(({ id, nodes }) => `${id} at ${nodes[0].html.slice(0, 120)}: ${nodes[0].failureSummary}`);
}

describe.skipIf(!runtime)('axe-core, light and dark', { timeout: 600_000 }, () => {
  it.for(Object.entries(TOUR))('finds nothing serious on the %s screens', async ([, walk], { desk }) => {
    const found = [];
    await walk(desk, (screen) =>
      desk.inEachTheme(async (theme) => {
        for (const error of await seriousViolations(desk.page)) found.push(`${screen}, ${theme}: ${error}`);
      }),
    );
    expect(found).toEqual([]);
  });
});
