// The import of several files, and of a table with columns in doubt.
import { hasPublicFiles, publicFile } from '../support/public-files.js';
import { FLEET, forecastsFor, regionalLoad } from '../support/year-tables.js';

const IN_DOUBT = `Name,Owner,Pmax,Linear,Swing limit (MW/h),Peaking price
Alder,North,400,18,60,25
Birch,North,250,31,90,40
Cedar,South,120,55,120,70`;

export async function fileScreens(desk, visit) {
  const dialog = desk.page.getByRole('dialog');
  const isClear = () => dialog.getByText(/^This gives/).waitFor();
  await desk.drop(...desk.write({ 'plants.csv': IN_DOUBT }));
  await dialog.getByLabel('Leave them out').waitFor();
  await visit('import-doubtful');
  await dialog.getByLabel('Leave them out').check();
  await isClear();
  await visit('import-notices');
  await desk.page.keyboard.press('Escape');

  const tablesOf = (fleet) =>
    desk.write({ 'gen.csv': fleet, 'load.csv': regionalLoad(), 'wind.csv': forecastsFor(fleet) });
  await desk.drop(...tablesOf(hasPublicFiles ? String(publicFile('rts-gmlc/gen.csv')) : FLEET));
  await dialog.getByLabel('First day').waitFor();
  await visit('import-files');
  await dialog.getByLabel('All', { exact: true }).check();
  await dialog.getByLabel('First day').fill('2020-07-15');
  await isClear();
  await desk.button(/^gen.csv/).click();
  await visit('import-fleet');
  await desk.create(() => desk.button('Import').click());

  await desk.drop(...tablesOf(FLEET));
  await dialog.getByLabel('Into').selectOption('new');
  await dialog.getByLabel('First day').fill('2020-04-15');
  await isClear();
  await visit('import-remembered');
  await desk.page.keyboard.press('Escape');
}
