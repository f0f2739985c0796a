import { afterEach, describe, expect, it, vi } from 'vitest';
import { PRICING_FAILED } from '../../../core/model/marginal';
import { explanationsOf, periodExplanations } from '../../../core/report/explanation';
import { Optimality } from '../../../core/solvers/lagrange/schedule/optimality';
import { scenarioOf } from '../../support/cases.js';
import { solveInSteps } from '../../support/solving.js';

function explained(scenario) {
  const lagrange = solveInSteps(scenario, 'lagrange', 100_000);
  const priceText = (explanations) => explanations.find(({ topic }) => topic === 'Price').text;
  const texts = [explanationsOf(scenario, { lagrange }), periodExplanations(scenario, { lagrange }, 0)].map(priceText);
  return { ...lagrange, texts };
}

afterEach(() => vi.restoreAllMocks());

describe('the words for a missing price', () => {
  it('say that there is no room at full capacity', () => {
    const { texts, messages } = explained(scenarioOf([100, 50], [{ pMax: 100, cost: { linear: 10 } }]));
    expect(texts[0]).toContain('1 period has no room');
    expect(messages).toEqual([]);
  });

  const segments = [
    { upTo: 50, linear: 10 },
    { upTo: 100, linear: 10, constant: 100 },
  ];
  it.each([
    ['a prohibited zone', { cost: { linear: 10 }, zones: [[50, 70]] }],
    ['a jump in cost', { cost: { segments } }],
  ])('do not deny the room beyond %s', (cause, unit) => {
    const { texts, periods } = explained(scenarioOf([50, 40], [{ pMax: 100, ...unit }]));
    expect(periods[0].price).toBeNull();
    for (const text of texts) {
      expect(text).toContain(`across ${cause}`);
      expect(text).not.toMatch(/no room|No unit can/);
    }
  });

  it('say so, with a notice, when no multipliers pass the check', () => {
    vi.spyOn(Optimality.prototype, 'evaluateSteps').mockReturnValue(false);
    const { status, periods, messages, texts } = explained(scenarioOf([60, 50], [{ pMax: 100, cost: { linear: 10 } }]));
    expect(status).toBe('optimal');
    expect(periods.map(({ price }) => price)).toEqual([null, null]);
    expect(messages).toEqual([{ kind: 'notice', text: PRICING_FAILED }]);
    expect(texts).toEqual([PRICING_FAILED, PRICING_FAILED]);
  });
});
