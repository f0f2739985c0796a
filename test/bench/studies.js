import { execFileSync, spawnSync } from 'node:child_process';
import { duration, fixed } from '../../core/text';
import { casePath, pathOf } from '../support/cases.js';
import { printHeader, printRow } from './measure.js';

const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

function timedStudy(...args) {
  const started = performance.now();
  execFileSync(process.execPath, [pathOf('out/cli/index.cjs'), 'study', ...args]);
  return performance.now() - started;
}

/** Through the command line, so that starting the threads is counted. */
export function studyPool() {
  const row = [casePath('gaing-15'), '--runs', '20', '--window', '2000', '--variant', 'original'];
  const [one, two] = ['1', '2'].map((workers) =>
    Math.min(...[1, 2].map(() => timedStudy(...row, '--workers', workers))),
  );
  printHeader('One worker', 'Two workers', 'Ratio');
  printRow(duration(one), duration(two), fixed(one / two, 2));
}

export function studyMemory() {
  printHeader('Iterations', 'Peak memory');
  for (const iterations of [40_000, 4_000_000]) {
    const args = [
      'study',
      'schaffer-f6',
      '--runs',
      '1',
      '--stop',
      'iterations',
      '--max-iterations',
      String(iterations),
    ];
    const { stderr } = spawnSync(process.execPath, ['--import', REPORT_MEMORY, pathOf('out/cli/index.cjs'), ...args], {
      encoding: 'utf8',
    });
    printRow(fixed(iterations, 0), `${fixed(Number(stderr.trim().split('\n').at(-1)) / 1024, 0)} MB`);
  }
}
