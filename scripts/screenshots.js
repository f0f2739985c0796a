// Takes a picture of every screen, light and dark: node scripts/screenshots.js FOLDER [WIDTHxHEIGHT] [PART OF THE TOUR]
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { appBundle, ensureBuilt } from './setup/bundles.js';
import { ensureDependencies } from './setup/dependencies.js';
import { prepareWindowTests, requireDisplay } from './setup/desktop.js';
import { script } from './setup/shell.js';

script(async ([folder = 'out/screenshots', size = '1280x720', part]) => {
  requireDisplay();
  ensureDependencies();
  prepareWindowTests();
  ensureBuilt(appBundle);
  mkdirSync(folder, { recursive: true });
  const { Desk } = await import('../test/e2e/desk.js');
  const { TOUR } = await import('../test/e2e/tour.js');

  for (const walk of part ? [TOUR[part]] : Object.values(TOUR)) {
    const desk = await new Desk(size.split('x').map(Number)).start();
    const shoot = (name) =>
      desk.inEachTheme((theme) => desk.page.screenshot({ path: join(folder, `${name}-${theme}.png`) }));
    await walk(desk, shoot).finally(() => desk.dispose());
    if (desk.errors.length > 0) console.error(desk.errors);
  }
});
