// What Results › Lines is looking at. It outlasts the page, and a new run of the same network.
import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import type { FlowView } from '../../core/report/flows';
import type { Item } from '../lines/diagram/graph';
import { useRuns } from './runs';

export type LinesTable = 'branches' | 'binding' | 'buses' | 'ac' | 'skipped';

export const useLines = defineStore('lines', () => {
  const runs = useRuns();

  /** Undefined until the operator chooses one. */
  const period = ref<number>();
  const selected = shallowRef<Item>();
  const table = ref<LinesTable>('branches');
  /** Under N-1. */
  const view = ref<FlowView>('outages');
  /** Whether the tables of branches cover every period. */
  const spansPeriods = ref(false);
  /** Of the AC power flow, in place of its loadings. */
  const showsVoltages = ref(false);

  watch(
    () => runs.shown?.scenarioId,
    () => (period.value = undefined),
  );
  // A selection goes by its place in a list, which the next run may have given to another.
  watch(
    () => runs.shown?.id,
    () => (selected.value = undefined),
    { flush: 'sync' },
  );

  return {
    period,
    selected,
    table,
    view,
    spansPeriods,
    showsVoltages,
  };
});
