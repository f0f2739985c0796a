import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { sum } from '../../core/math';
import { periodLabels, periodName } from '../../core/model/clock';
import { valueIn } from '../../core/model/scenario';
import { TOLERANCE } from '../../core/model/tolerances';
import { firstReasons } from '../../core/report/verdict';
import { delivered } from '../../core/solvers/balance';
import { horizonOf } from '../../core/solvers/horizon';
import { screenHorizon } from '../../core/solvers/screening';
import { highestOutputs, lowestOutputs } from '../../core/solvers/system';
import { mw } from '../../core/text';
import { afterPaint } from '../paint';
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

export const lacksReserve = ({ demand, reserve, range }: PeriodCapacity): boolean =>
  reserve > 0 && range !== undefined && range.most.delivered - demand < reserve - TOLERANCE.checkMw;

/** What the open scenario's units can deliver in each period, against its demand. Empty while the scenario has errors. */
export const useCapacity = defineStore('capacity', () => {
  const editor = useEditor();
  /** Follows the editor's a frame late, so that an edit to a long day is drawn before its capacity is worked out. */
  const scenario = shallowRef(editor.checked);
  watch(
    () => editor.checked,
    () => afterPaint().then(() => (scenario.value = editor.checked)),
  );
  const horizon = computed(() => scenario.value && horizonOf(scenario.value));

  const periods = computed((): PeriodCapacity[] => {
    if (!horizon.value) return [];
    const { size, unitPeriods, network, demand } = horizon.value;
    const at = (outputs: Float64Array) => ({ generation: sum(outputs), delivered: delivered(network, outputs) });
    return demand.map((load, period) => {
      const allowed = unitPeriods.slice(period * size, (period + 1) * size).map(({ allowed }) => allowed);
      const isStuck = allowed.some((intervals) => intervals.length === 0);
      return {
        demand: load,
        reserve: valueIn(scenario.value?.reserve ?? 0, period),
        range: isStuck ? undefined : { least: at(lowestOutputs({ allowed })), most: at(highestOutputs({ allowed })) },
      };
    });
  });
  /** Why demand cannot be met, where that shows without a solve. Otherwise empty. */
  const infeasibility = computed(() =>
    scenario.value && horizon.value ? firstReasons(screenHorizon(scenario.value, horizon.value)).join(' ') : '',
  );

  /** Only a warning, since reserve is held before losses and spare capacity is counted after them. Otherwise empty. */
  const reserveWarning = computed(() => {
    const period = periods.value.findIndex(lacksReserve);
    if (!scenario.value || period < 0) return '';
    const when = periods.value.length > 1 ? `${periodName(scenario.value, period)}: ` : '';
    return `${when}The spare capacity is less than the reserve of ${mw(periods.value[period].reserve)}.`;
  });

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
    scenario.value && periods.value.length > 1 && tightest.value
      ? periodLabels(scenario.value)[periods.value.indexOf(tightest.value)]
      : undefined,
  );

  return { scenario, periods, infeasibility, reserveWarning, tightest, tightestLabel };
});
