// The AC power flow of the period on screen, which follows the slider as fast as its process can.
import { watchDebounced } from '@vueuse/core';
import { computed, shallowRef, watchPostEffect } from 'vue';
import type { PeriodResult } from '../../core/model/result';
import type { Scenario } from '../../core/model/scenario';
import type { AcFlow } from '../../core/network/ac-flow';
import { useLatest } from '../job';

/** A slider that is being dragged passes periods that nobody wants. */
const SETTLE_MS = 150;

interface Dispatch {
  scenario: Scenario;
  period: number;
  result: PeriodResult;
}

/** While that of a newer dispatch is worked out, the last `outcome` stays, with its own dispatch, and `isStale` is true. */
export function useAcFlow(dispatchOf: () => Dispatch | undefined) {
  const wanted = computed(dispatchOf);
  const settled = shallowRef(wanted.value);
  watchDebounced(wanted, (latest) => (settled.value = latest), { debounce: SETTLE_MS });
  // As text, a request stays the same when the other method's result brings a new copy of the run.
  const { answer, failure, isStale } = useLatest('acFlow', () => {
    if (!settled.value) return undefined;
    const { scenario, period, result } = settled.value;
    const { outputs, on, shortfall } = result;
    return JSON.stringify({ scenario, period, dispatch: { outputs, on, shortfall } });
  });
  const outcome = shallowRef<{ dispatch: Dispatch; flow?: AcFlow; failure?: string }>();
  watchPostEffect(() => {
    const dispatch = settled.value;
    if (!isStale.value) outcome.value = dispatch && { dispatch, flow: answer.value, failure: failure.value };
  });
  return { outcome, isStale: computed(() => outcome.value?.dispatch !== wanted.value) };
}
