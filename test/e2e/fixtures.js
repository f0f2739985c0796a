// Gives each window test an app and a database of its own, so that no test leans on what another left.
import { expect, test } from 'vitest';
import { Desk } from './desk.js';

/** An `it` whose tests take a running `desk`, or an `unstartedDesk`. They fail if the page logs an error. */
export const itAtSize = (size) =>
  test.extend({
    // eslint-disable-next-line no-empty-pattern -- Vitest reads what a fixture needs from this pattern.
    unstartedDesk: async ({}, use) => {
      const desk = new Desk(size);
      await use(desk);
      const errors = [...desk.errors];
      await desk.dispose();
      expect(errors, 'errors that the page logged').toEqual([]);
    },
    desk: async ({ unstartedDesk }, use) => use(await unstartedDesk.start()),
  });

export const it = itAtSize();
