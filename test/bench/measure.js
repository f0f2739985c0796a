export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function timed(work) {
  const started = performance.now();
  const value = work();
  return { value, ms: performance.now() - started };
}

/** The median time of the runs of about a second, and at least three, after as long a warm-up. */
export function warmMs(work) {
  const round = () => {
    const times = [];
    for (const until = performance.now() + 1000; times.length < 3 || performance.now() < until;)
      times.push(timed(work).ms);
    return times;
  };
  round();
  return median(round());
}

export const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

export function printHeader(...cells) {
  printRow(...cells);
  printRow(...cells.map(() => '---'));
}
