import { BrowserWindow } from 'electron';
import { withPage } from './pages';

/** In inches. */
const MARGINS = { top: 0.45, bottom: 0.55, left: 0.47, right: 0.47 };

/** Prints a page in a hidden window that runs no script. */
export async function printedPdf(page: string, footer: string): Promise<Uint8Array> {
  const window = new BrowserWindow({
    show: false,
    webPreferences: { javascript: false, sandbox: true, spellcheck: false },
  });
  try {
    await withPage(page, (url) => window.loadURL(url));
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
  }
}
