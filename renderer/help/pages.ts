// The pages under docs/, which `packaging/help.ts` turns into HTML as the app is built, and their pictures.

interface HelpPage {
  title: string;
  html: string;
}

export const FIRST_PAGE = 'guide.md';
const FOLDER = '../../docs/';

const modules = import.meta.glob<HelpPage>('../../docs/*.md', { eager: true, import: 'default' });
const pictures = import.meta.glob<string>('../../docs/*.png', { query: '?inline', import: 'default' });

/** The guide, then the pages in the order in which it first leads to them, then the rest. */
function rankOf(file: string): number {
  const { html } = modules[FOLDER + FIRST_PAGE];
  const place = html.indexOf(`href="${file}`);
  return file === FIRST_PAGE ? -1 : place < 0 ? html.length : place;
}

export const HELP_PAGES = new Map(
  Object.entries(modules)
    .map(([path, page]) => [path.slice(FOLDER.length), page] as const)
    .sort(([one], [other]) => rankOf(one) - rankOf(other)),
);

export async function drawPicture(canvas: HTMLCanvasElement): Promise<void> {
  const path = FOLDER + (canvas.dataset.picture ?? '');
  if (!(path in pictures)) return;
  const [, base64] = (await pictures[path]()).split(',');
  const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
  Object.assign(canvas, { width: bitmap.width, height: bitmap.height });
  canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(bitmap);
}
