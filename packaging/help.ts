import { Marked } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';
import type { Plugin } from 'vite';

const attribute = (text: string) => text.replace(/[&"<]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Another page of the same folder, a heading, or both. */
const INNER_LINK = /^([\w-]+\.md)?(#.*)?$/;

const markdown = new Marked(gfmHeadingId({ prefix: 'help-' }), {
  renderer: {
    // The window's policy allows no images, so the window draws each on a canvas.
    image: ({ href, text }) =>
      `<canvas role="img" aria-label="${attribute(text)}" data-picture="${attribute(href)}"></canvas>`,
    // The app opens nothing outside itself, so any other link is text, with a web address written out.
    link({ href, text, tokens }) {
      if (INNER_LINK.test(href)) return false;
      const address = /^https?:/.test(href) && text !== href ? ` (${attribute(href)})` : '';
      return `${this.parser.parseInline(tokens)}${address}`;
    },
  },
});

/** Makes a module of each Markdown page that the window imports, with its title and its HTML. */
export const helpPages: Plugin = {
  name: 'help-pages',
  transform(source, id) {
    if (!id.endsWith('.md')) return undefined;
    const page = { title: /^# (.*)/m.exec(source)?.[1], html: markdown.parse(source, { async: false }) };
    return { code: `export default ${JSON.stringify(page)};`, map: null, moduleType: 'js' };
  },
};
