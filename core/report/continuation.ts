// What a scenario that continues from a run has taken over, and what is left to replace.
import { FEATURES, type Feature } from '../model/features';
import { METHOD_NAMES, type Method } from '../model/result';
import type { Scenario } from '../model/scenario';
import { listed } from '../text';

export function continuationNotice(scenario: Scenario, method: Method): string {
  const where = (features: Feature[], words: string) =>
    features.some((feature) => FEATURES[feature].isUsedBy(scenario)) ? [words] : [];
  const state = ['last outputs', ...where(['commitment'], 'hours on or off'), ...where(['storage'], 'stored energy')];
  const copies = ['Demand', 'forecasts', ...where(['heat', 'prices'], 'prices'), 'outages'];
  return [
    `The units start from their ${listed(state)} by ${METHOD_NAMES[method]}.`,
    ...where(['storage'], 'Storage keeps its final content.'),
    ...where(['budgets'], 'Each energy budget starts again in full, whatever was left of it.'),
    `${listed(copies)} are copies: replace them.`,
  ].join(' ');
}
