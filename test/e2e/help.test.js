import { readdirSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { pathOf } from '../support/cases.js';
import { runtime } from './desk.js';
import { it } from './fixtures.js';

const helpOf = ({ page }) => page.getByRole('dialog', { name: 'Help' });

describe.skipIf(!runtime)('Help', { timeout: 120_000 }, () => {
  it('has every page of docs/, with its pictures, and every link leads somewhere', async ({ desk }) => {
    await desk.menu('help');
    const [help, article] = [helpOf(desk), helpOf(desk).getByRole('article')];
    await help.getByRole('heading', { name: "Operator's guide" }).waitFor();
    const [places, links] = [[], []];
    for (const file of readdirSync(pathOf('docs')).filter((name) => name.endsWith('.md'))) {
      await help.locator(`nav a[href="${file}"]`).click();
      await help.locator(`nav a[href="${file}"][aria-current]`).waitFor();
      // A canvas that nothing was drawn on is 300 pixels wide.
      await expect
        .poll(() => article.locator('canvas').evaluateAll((all) => all.map(({ width }) => width)))
        .not.toContain(300);
      const ids = await article.locator('[id]').evaluateAll((all) => all.map(({ id }) => id.replace('help-', '#')));
      places.push(file, ...ids.map((id) => file + id));
      const own = await article.locator('a').evaluateAll((all) => all.map((link) => link.getAttribute('href')));
      links.push(...own.map((href) => [file, decodeURIComponent(href.startsWith('#') ? file + href : href)]));
    }
    expect(links.filter(([, target]) => !places.includes(target))).toEqual([]);
  });

  it('opens on F1 over a dialog, follows a link to its heading, and goes back', async ({ desk }) => {
    const { page } = desk;
    await desk.button('Examples…').click();
    await page.keyboard.press('F1');
    await helpOf(desk).locator('nav a[href="command-line.md"]').click();
    const link = helpOf(desk).locator('article a[href*=".md#"]').first();
    const href = await link.getAttribute('href');
    await link.press('Enter');
    const heading = page.locator(`[id="help-${href.split('#')[1]}"]:focus`);
    await heading.waitFor();
    expect(await heading.evaluate((each) => each.getBoundingClientRect().bottom < innerHeight)).toBe(true);
    await page.keyboard.press('Alt+ArrowLeft');
    await helpOf(desk).locator('nav a[href="command-line.md"][aria-current]').waitFor();
    await page.keyboard.press('Escape');
    await helpOf(desk).waitFor({ state: 'detached' });
    expect(await page.getByRole('dialog').count()).toBe(1);
  });
});
