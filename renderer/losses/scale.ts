// Whether the loss coefficients are read per unit or per MW.
import { useLocalStorage } from '@vueuse/core';
import type { DraftLosses, Entry } from '../../core/model/scenario';

const USUAL_BASE_MVA = 100;

/** The base that each scenario had when it went to per MW, where a scenario has no place for one. */
const lastBases = useLocalStorage('lastBases', new Map<number | undefined, Entry>());

export function toggleScale(losses: DraftLosses, scenarioId: number | undefined): void {
  if (losses.baseMva === undefined) {
    losses.baseMva = lastBases.value.get(scenarioId) ?? USUAL_BASE_MVA;
  } else {
    lastBases.value.set(scenarioId, losses.baseMva);
    delete losses.baseMva;
  }
}
