import { count, mw, percent } from '../../text';
import { asymmetricPairs, estimateLoss, type LossEstimate } from '../losses';
import { error, notice, type Problem } from '../problem';
import type { Losses, Scenario } from '../scenario';

/** Transmission losses are a few percent of demand. Well past that, the likely cause is a wrong scale. */
const PLAUSIBLE_SHARE = { least: 0.0005, most: 0.2 };

export function* lossSizeProblems({ B, B0, baseMva }: Losses, units: number): Iterable<Problem> {
  const perUnit = `Give ${units}, one per unit.`;
  if (baseMva !== undefined && baseMva <= 0) {
    yield error(['losses', 'baseMva'], 'The base must be above zero. It is usually 100 MVA.');
  }
  if (B0 && B0.length !== units) yield error(['losses', 'B0'], `This has ${count(B0.length, 'value')}. ${perUnit}`);
  if (B.length !== units) {
    yield error(['losses', 'B'], `This has ${count(B.length, 'row')}. ${perUnit}`);
    return;
  }
  for (const [index, row] of B.entries()) {
    if (row.length !== units) yield error(['losses', 'B', index], `This has ${count(row.length, 'value')}. ${perUnit}`);
  }
}

function implausibility({ loss, share }: LossEstimate): string | undefined {
  if (share === undefined || loss === 0) return undefined;
  if (loss < 0) return `The loss comes out negative, ${mw(loss)}. Check the signs of the coefficients.`;
  const size = `The loss is about ${percent(share)} of demand`;
  if (share > PLAUSIBLE_SHARE.most)
    return `${size}, which is implausibly high. Are per-unit coefficients being read as per MW?`;
  if (share < PLAUSIBLE_SHARE.least)
    return `${size}, which is implausibly low. Are per-MW coefficients being read as per unit?`;
  return undefined;
}

function asymmetry({ B }: Losses, names: string[]): string | undefined {
  const pairs = asymmetricPairs(B);
  if (pairs.length === 0) return undefined;
  const [i, j] = pairs[0];
  const others = pairs.length > 1 ? `, and ${count(pairs.length - 1, 'more pair differs', 'more pairs differ')}` : '';
  return `B is not symmetric: ${names[i]}–${names[j]} is ${B[i][j]} but ${names[j]}–${names[i]} is ${B[j][i]}${others}. The mean of each pair is used.`;
}

export function* lossNotices(scenario: Scenario): Iterable<Problem> {
  if (!scenario.losses) return;
  const names = scenario.units.map((unit) => unit.name);
  for (const text of [asymmetry(scenario.losses, names), implausibility(estimateLoss(scenario, scenario.losses))]) {
    if (text) yield notice(['losses'], text);
  }
}
