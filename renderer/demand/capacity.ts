import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { periodLabels } from '../../core/model/clock';
import { isError } from '../../core/model/problem';
import { capacityOf, type PeriodCapacity } from '../../core/report/capacity';
import { afterPaint } from '../paint';
import { useEditor } from '../stores/editor';

/** What the open scenario's units can deliver in each period, against its demand. Empty while the scenario has errors. */
export const useCapacity = defineStore('capacity', () => {
  const editor = useEditor();
  /** Follows the editor's a frame late, so that an edit to a long day is drawn before its capacity is worked out. */
  const scenario = shallowRef(editor.checked);
  watch(
    () => editor.checked,
    () => afterPaint().then(() => (scenario.value = editor.checked)),
  );
  const capacity = computed(() => scenario.value && capacityOf(scenario.value));
  const periods = computed(() => capacity.value?.periods ?? []);
  const problem = computed(() => capacity.value?.problem);
  /** Why demand cannot be met, where that shows without a solve. Otherwise empty. */
  const infeasibility = computed(() => (problem.value && isError(problem.value) ? problem.value.text : ''));

  /** Whether some demand will go unserved, at the shortfall price. */
  const isShort = computed(() => infeasibility.value === '' && problem.value?.path[0] === 'demand');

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

  return { scenario, periods, problem, infeasibility, isShort, tightest, tightestLabel };
});
