import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BrowserWindow } from 'electron';

/** In inches. */
const MARGINS = { top: 0.45, bottom: 0.55, left: 0.47, right: 0.47 };

/** Prints a page in a hidden window that runs no script. It goes through a file, since a data URL holds only 2 MB. */
export async function printedPdf(page: string, footer: string): Promise<Uint8Array> {
  const folder = await mkdtemp(join(tmpdir(), 'dispatch-desk-report-'));
  const window = new BrowserWindow({
    show: false,
    webPreferences: { javascript: false, sandbox: true, spellcheck: false },
  });
  try {
    await writeFile(join(folder, 'report.html'), page);
    await window.loadFile(join(folder, 'report.html'));
    return await window.webContents.printToPDF({
      pageSize: 'A4',
      landscape: true,
      margins: MARGINS,
      displayHeaderFooter: true,
      headerTemplate: '<span></span>',
      footerTemplate: footer,
    });
  } finally {
    window.destroy();
    await rm(folder, { recursive: true, force: true });
  }
}
