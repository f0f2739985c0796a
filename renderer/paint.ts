/** A window that is hidden paints nothing, so the wait is never longer than this. */
const LONGEST_MS = 250;

/** Settles in a task of its own, once what has changed so far is on the screen. */
export function afterPaint(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, LONGEST_MS);
  });
}
