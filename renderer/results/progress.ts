// How far a run has come.
import { ref, watchEffect, type Ref } from 'vue';
import type { LiveProgress } from '../../core/bridge/channels';
import type { Run } from '../../core/bridge/records';
import { relativeGap, type Method } from '../../core/model/result';
import { costText } from '../../core/model/scenario';
import { methodsOf } from '../../core/model/settings';
import { pricedShortfalls } from '../../core/report/shortfall';
import { statusName } from '../../core/report/status';
import { count, duration, gapText } from '../../core/text';

interface State {
  isDone: boolean;
  steps?: string;
  text: string;
}

function stateOf(run: Run, method: Method, progress?: LiveProgress): State {
  const result = run.results[method];
  if (result) return { isDone: true, text: `${statusName(result)} after ${duration(result.elapsedMs)}` };
  if (run.errors[method]) return { isDone: true, text: 'Stopped' };
  if (!progress) return { isDone: false, text: 'Starting' };
  const { steps, best, lowerBound } = progress;
  const gap = relativeGap({ objective: best, lowerBound });
  const parts = [
    best === null
      ? 'no dispatch yet'
      : `best ${pricedShortfalls(run.scenario).length > 0 ? 'objective ' : ''}${costText(run.scenario, best)}`,
    ...(gap === null ? [] : [`gap ${gapText(gap)}`]),
  ];
  return {
    isDone: false,
    steps: `${count(steps, method === 'pso' ? 'iteration' : 'node')} · `,
    text: parts.join(' · '),
  };
}

export const statesOf = (run: Run, progress: Partial<Record<Method, LiveProgress>>): (State & { method: Method })[] =>
  methodsOf(run.settings).map((method) => ({ method, ...stateOf(run, method, progress[method]) }));

/** Most runs are over sooner. Their progress would only flash, and hold up the first result. */
const QUIET_MS = 500;

/** Whether a run is still going, and has been for long enough to show its progress. */
export function useIsLasting(run: Readonly<Ref<Run | undefined>>): Ref<boolean> {
  const isLasting = ref(false);
  watchEffect((onCleanup) => {
    const wait = run.value?.state === 'running' ? Date.parse(run.value.startedAt) + QUIET_MS - Date.now() : undefined;
    isLasting.value = wait !== undefined && wait <= 0;
    if (wait === undefined) return;
    const timer = setTimeout(() => (isLasting.value = true), wait);
    onCleanup(() => clearTimeout(timer));
  });
  return isLasting;
}
