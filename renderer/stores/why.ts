// The unit and period whose state is being explained, and the last answer to forcing one.
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Run } from '../../core/bridge/records';
import { messageOf } from '../../core/errors';
import type { Result } from '../../core/model/result';
import type { ForcedAnswer } from '../../core/report/forced';
import type { Forced } from '../../core/solvers/solver';
import { useJob } from '../job';
import { useRuns } from './runs';

export const useWhy = defineStore('why', () => {
  const runs = useRuns();
  const job = useJob('forced');
  const asked = ref<{ unit: number; period: number }>();
  const last = shallowRef<{ runId: number; unit: number; answer?: ForcedAnswer; error?: string }>();

  watch(
    () => runs.shown?.id,
    () => (asked.value = undefined),
  );

  async function force({ id, scenario, settings, results }: Run, base: Result, forced: Forced) {
    const question = { runId: id, unit: forced.unit };
    last.value = undefined;
    try {
      const result = await job.run({ scenario, settings, forced });
      const baseBound = results.lagrange?.lowerBound ?? null;
      last.value = { ...question, answer: { scenario, base, baseBound, forced, result } };
    } catch (error) {
      last.value = { ...question, error: messageOf(error) };
    }
  }

  return {
    asked,
    /** Shown only with the run and the unit that it is about. */
    outcome: computed(() =>
      last.value?.runId === runs.shown?.id && last.value?.unit === asked.value?.unit ? last.value : undefined,
    ),
    isBusy: computed(() => job.done.value !== undefined),
    open: (unit: number, period: number) => void (asked.value = { unit, period }),
    force,
    stop: job.stop,
  };
});
