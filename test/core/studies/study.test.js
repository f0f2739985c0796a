import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { studyCsv, studyWorkbook } from '../../../core/exports/study';
import { studyTable } from '../../../core/report/study-tables';
import { windowAdvice } from '../../../core/report/study-words';
import { solve } from '../../../core/solvers/solve';
import { planOf, rowLabels } from '../../../core/studies/plan';
import { presetPlan } from '../../../core/studies/presets';
import { film, SCHAFFER, schaffer, schafferRun } from '../../../core/studies/schaffer';
import { statisticsOf } from '../../../core/studies/statistics';
import { conduct, noFindings, progressOf, referenceOf, SCHAFFER_REFERENCE } from '../../../core/studies/study';
import { runTrial } from '../../../core/studies/trial';
import { totalsOf } from '../../support/brute-force-day.js';
import { loadCase } from '../../support/cases.js';
import { recordsIn, workbookIn } from '../../support/read-back.js';

async function studied(plan, workers = [async (job) => runTrial(job)]) {
  const reference = plan.subject === SCHAFFER ? SCHAFFER_REFERENCE : referenceOf(solve(plan.subject, 'lagrange'));
  const study = {
    startedAt: '2026-03-01T10:00:00Z',
    appVersion: '1',
    state: 'finished',
    plan,
    ...noFindings(plan),
    reference,
  };
  await conduct(study, workers, () => undefined);
  return study;
}

function presetRow(name, window) {
  const plan = presetPlan(name);
  return { ...plan, preset: undefined, rows: plan.rows.filter((row) => row.window === window) };
}

const three = loadCase('saadat-3');
const small = planOf(three, 5, { variant: 'original', particles: 10 }, { window: [1, 100] });

describe("the thesis's PSO", () => {
  it.each([
    ['schaffer-f6', 100, 0, 0.02],
    ['3-units', 500, 1599.9, 1606],
    ['15-units', 2000, 32_700, 33_100],
  ])('has its 20-run mean where the thesis does: %s', async (name, window, least, most) => {
    const [{ mean, runs }] = statisticsOf(await studied(presetRow(name, window)));
    expect(runs).toBe(20);
    expect(mean).toBeGreaterThan(least);
    expect(mean).toBeLessThan(most);
  });

  it('keeps its penalty out of the cost, and shows the residual', () => {
    const { trial, schedule } = runTrial({ subject: three, settings: { variant: 'original', maxIterations: 1 } });
    expect(trial.value).toBeCloseTo(totalsOf(three, schedule).cost, 8);
    expect([trial.isFailed, Math.abs(trial.residual) > 1e-3]).toEqual([true, true]);
  });
});

describe('a study', () => {
  it('has figures that can be checked by hand', async () => {
    const values = [1600, 1602, 1607];
    const worker = async ({ settings: { seed } }) => ({
      trial: { seed, value: values[seed - 1], isFailed: seed === 1, residual: -seed, iterations: 10 * seed, ms: 2 },
      schedule: [],
    });
    const study = await studied(planOf(three, 3, {}, { window: [7] }), [worker]);
    expect(statisticsOf({ ...study, reference: { value: 1600 } })).toMatchObject([
      {
        window: 7,
        min: 1600,
        mean: 1603,
        max: 1607,
        stdDev: Math.sqrt(13),
        errorPercent: 0.1875,
        meanIterations: 20,
        meanMs: 2,
        failedRuns: 1,
        maxResidual: 3,
      },
    ]);
    expect(study.best.run).toBe(1);
  });

  it('does not depend on its workers, or on which is first', async () => {
    const slow = (ms) => (job) => new Promise((resolve) => setTimeout(() => resolve(runTrial(job)), ms));
    const timeless = ({ trials, best }) => ({ best, trials: trials.flat().map((trial) => ({ ...trial, ms: 0 })) });
    expect(timeless(await studied(small, [slow(7), slow(0), slow(3)]))).toEqual(timeless(await studied(small)));
  });

  it('keeps its finished rows when it is stopped', async () => {
    let left = 7;
    const study = await studied(small, [async (job) => (left-- > 0 ? runTrial(job) : undefined)]);
    expect(statisticsOf(study).map(({ runs }) => runs)).toEqual([5, 2]);
    expect(progressOf(study, 1)).toMatchObject({ done: 7, total: 10 });
  });

  it('names the smallest window that reaches an error', async () => {
    const study = await studied(presetPlan('3-units'));
    expect(windowAdvice(study, 0.5)).toMatch(/^g = 50 is the smallest/);
    expect(windowAdvice(study, 0)).toMatch(/^No finished row/);
    expect(studyTable(study).rows[9].slice(0, 4)).toMatchObject([
      'g = 500, published',
      {},
      { value: 1599.98 },
      { value: 1600 },
    ]);
  });

  it('has one row for settings that come to the same', () => {
    expect(rowLabels(planOf(three, 1, {}, { stop: ['spread', 'relative-change'], window: [5, 9] }))).toEqual([
      'C2: spread',
      'C1: relative change, g = 5',
      'C1: relative change, g = 9',
    ]);
  });

  it('reads back from its exports', async () => {
    const study = await studied(small);
    const { Sheets } = workbookIn(await studyWorkbook(study));
    expect(
      recordsIn(Sheets.Summary)
        .slice(0, 2)
        .map((row) => row['Mean ($/h)']),
    ).toEqual(statisticsOf(study).map(({ mean }) => mean));
    const { data } = Papa.parse(studyCsv(study, 'runs', { separator: 'comma', decimal: 'point' }), {
      header: true,
      dynamicTyping: true,
      skipEmptyLines: true,
    });
    expect(data.map((row) => row['Cost ($/h)'])).toEqual(
      study.trials.flat().map(({ value }) => expect.closeTo(value, 1)),
    );
  });
});

describe('Schaffer F6', () => {
  it('is least at the origin, and 0.0097 on the ring around it', () => {
    expect([schaffer(0, 0), schaffer(3.1385, 0)]).toEqual([0, expect.closeTo(0.009716, 6)]);
  });

  it.each(['repair', 'original', 'inertia', 'constriction'])('has no percentage error, under %s', async (variant) => {
    const [row] = statisticsOf(await studied(planOf(SCHAFFER, 3, { variant }, {})));
    expect([row.errorPercent, row.failedRuns, row.mean < 0.1]).toEqual([null, 0, true]);
  });

  it('keeps a trace and a film that hardly grow with the run', () => {
    const [settings] = planOf(SCHAFFER, 1, { stop: 'iterations', maxIterations: 100_000 }, {}).rows;
    const [frames, run] = [[], schafferRun(settings)];
    run.advance(Infinity);
    expect([...film(settings, frames)].length).toBeLessThan(1000);
    expect(frames.at(-1)).toMatchObject({
      iteration: 100_000,
      value: runTrial({ subject: SCHAFFER, settings }).trial.value,
    });
    expect(run.trace().length).toBeLessThan(403);
  });
});
