import { execFileSync } from 'node:child_process';
import { solve } from '../../core/solvers/solve';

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

/** What this program prints when it is run again with these arguments. */
export const inProcess = (...args) => JSON.parse(execFileSync(process.execPath, [process.argv[1], ...args]));

/** Measures one scenario in a process of its own, so that the peak memory is that of this scenario. */
export const inOwnProcess = (...args) => inProcess('--one', ...args);

export function measured(scenario) {
  const { status } = solve(scenario, 'lagrange');
  const megabytes = process.resourceUsage().maxRSS / 1024;
  return { status, megabytes, ms: warmMs(() => solve(scenario, 'lagrange')) };
}

export const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

export function printHeader(...cells) {
  printRow(...cells);
  printRow(...cells.map(() => '---'));
}
