import { defineStore } from 'pinia';
import { computed } from 'vue';
import { sum } from '../../core/math';
import { periodLabels } from '../../core/model/clock';
import { valueIn } from '../../core/model/scenario';
import { delivered } from '../../core/solvers/balance';
import { horizonOf } from '../../core/solvers/horizon';
import { plainFaults } from '../../core/solvers/plain-faults';
import { highestOutputs, lowestOutputs } from '../../core/solvers/system';
import { useEditor } from '../stores/editor';

interface End {
  generation: number;
  delivered: number;
}

export interface PeriodCapacity {
  demand: number;
  reserve: number;
  /** Undefined when a unit has no allowed output. */
  range?: { least: End; most: End };
}

/** What the open scenario's units can deliver in each period, against its demand. Empty while the scenario has errors. */
export const useCapacity = defineStore('capacity', () => {
  const editor = useEditor();
  const horizon = computed(() => editor.scenario && horizonOf(editor.scenario));

  const periods = computed((): PeriodCapacity[] => {
    if (!horizon.value) return [];
    const { size, cells, network, demand } = horizon.value;
    const at = (outputs: Float64Array) => ({ generation: sum(outputs), delivered: delivered(network, outputs) });
    return demand.map((load, period) => {
      const allowed = cells.slice(period * size, (period + 1) * size).map((cell) => cell.allowed);
      const isStuck = allowed.some((intervals) => intervals.length === 0);
      return {
        demand: load,
        reserve: valueIn(editor.scenario?.reserve ?? 0, period),
        range: isStuck ? undefined : { least: at(lowestOutputs({ allowed })), most: at(highestOutputs({ allowed })) },
      };
    });
  });
  const reasons = computed(() => (editor.scenario && horizon.value ? plainFaults(editor.scenario, horizon.value) : []));

  /** A period that cannot be met, or else the one with the least to spare. */
  const tightest = computed(() => {
    const spare = ({ demand, range }: PeriodCapacity) =>
      !range
        ? -Infinity
        : demand < range.least.delivered
          ? demand - range.least.delivered
          : range.most.delivered - demand;
    return [...periods.value].sort((a, b) => spare(a) - spare(b) || 0).at(0);
  });

  const tightestLabel = computed(() =>
    periods.value.length > 1 && tightest.value
      ? periodLabels(editor.draft)[periods.value.indexOf(tightest.value)]
      : undefined,
  );

  return { periods, reasons, tightest, tightestLabel };
});
