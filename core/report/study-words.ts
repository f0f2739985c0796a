// What is said of a study, in the window, on the command line and in the exports.
import { costText } from '../model/scenario';
import { hasCharges, rowLabels, subjectName } from '../studies/plan';
import { PRESETS } from '../studies/presets';
import { SCHAFFER } from '../studies/schaffer';
import { errorOf, smallestWindow } from '../studies/statistics';
import type { Study } from '../studies/study';
import { brief, count, fixed, listed } from '../text';
import { assumptionLine } from './assumptions';
import { localTime } from './identity';
import { provenWithin } from './status';

export const studyTitle = ({ id, plan }: Study): string =>
  `${subjectName(plan.subject)} - study${id === undefined ? '' : ` ${id}`}`;

export function bestLine(study: Study): string | undefined {
  const { best, trials, plan } = study;
  const trial = best && trials[best.row][best.run];
  if (!best || !trial) return undefined;
  const reached =
    plan.subject === SCHAFFER
      ? trial.value
        ? trial.value.toExponential(2)
        : '0'
      : costText(plan.subject, trial.value, 2);
  const failed = trial.isFailed
    ? ` No run passed the check; this one's balance is off by ${brief(trial.residual ?? 0)} MW.`
    : '';
  const passing = !trial.isFailed && trials.flat().some((each) => each?.isFailed) ? ' that passed the check' : '';
  return `The best run${passing} reached ${reached}${hasCharges(plan.subject) ? ' in cost and shortfall charge' : ''}, with ${rowLabels(plan)[best.row]} and seed ${trial.seed}.${failed}`;
}

/** Undefined unless the rows differ in their window alone. `target` is in percent, or a value where the optimum is 0. */
export function windowAdvice(study: Study, target: number): string | undefined {
  const { rows } = study.plan;
  if (rows.length < 2 || rows.some(({ window, variant }) => !window || variant !== rows[0].variant) || !study.reference)
    return undefined;
  const sign = study.reference.value === 0 ? '' : '%';
  const row = smallestWindow(study, target);
  if (!row)
    return `No finished row has a mean error within ${brief(target)}${sign}${study.state === 'running' ? ' yet.' : '. Try a larger g.'}`;
  const error = errorOf(row, study) ?? 0;
  const failed = row.failedRuns > 0 ? `; ${row.failedRuns} of its ${count(row.runs, 'run')} failed the check` : '';
  return `g = ${row.window} is the smallest with a mean error within ${brief(target)}${sign}: ${sign ? fixed(error, 4) : brief(error)}${sign}${failed}.`;
}

/** What the figures rest on, and what identifies the study. */
export function studyLines(study: Study): string[] {
  const { plan, reference, id, startedAt, appVersion, state, error } = study;
  const { subject, rows, runs, preset } = plan;
  const distinct = (name: 'variant' | 'particles') => listed([...new Set(rows.map((row) => String(row[name])))], 'or');
  const { seed = 1 } = rows[0];
  const proof = reference?.gap === undefined ? 'not proven' : provenWithin(reference.gap).toLowerCase();
  const against =
    subject !== SCHAFFER &&
    reference &&
    `Errors are against ${reference.isProven ? 'the proven optimum' : `Lagrange's best, which is ${proof}`}, ${costText(subject, reference.value, 2)}.`;
  const hasFailed = study.trials.flat().some((trial) => trial?.isFailed);
  const labels = rowLabels(plan);
  const capped = study.trials.flatMap((row, k) => {
    const cut = row.filter(
      (trial) =>
        trial?.stoppedBy === 'time-limit' ||
        trial?.stoppedBy === 'work-limit' ||
        (trial?.stoppedBy === 'iterations' && rows[k].stop !== 'iterations'),
    );
    return cut.length > 0 ? `${cut.length} of "${labels[k]}"` : [];
  });
  const limitName = study.trials.flat().some((trial) => trial?.stoppedBy === 'work-limit')
    ? 'the work limit'
    : 'the time limit';
  const lines = [
    error ??
      (state === 'cancelled'
        ? 'It was cancelled, and has the runs that had finished.'
        : state === 'interrupted' && 'The app was closed before it had finished.'),
    against,
    hasCharges(subject) && 'The figures are not costs alone: each has the charge on any shortfall in it.',
    subject !== SCHAFFER && assumptionLine(subject),
    state === 'finished' &&
      !reference &&
      'Lagrange found no dispatch in its time, so there is no optimum to measure errors against.',
    capped.length > 0 &&
      `The iteration cap or ${limitName} ended some runs before their rule did: ${listed(capped, 'and', 6)}.`,
    hasFailed &&
      'Runs that failed the check are counted, at their true cost with no penalty. The residual is how far the balance is off.',
    preset && `Published figures are those of Santos (2016). ${PRESETS[preset].remark}`,
    `PSO ${distinct('variant')} with ${distinct('particles')} particles, ${runs > 1 ? `seeds ${seed} to ${seed + runs - 1}` : `seed ${seed}`} · ${id === undefined ? 'Command line' : `Study ${id}`} · ${localTime(startedAt)} · Dispatch Desk ${appVersion}`,
  ];
  return lines.filter((line) => typeof line === 'string');
}
