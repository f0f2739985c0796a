import { computed } from 'vue';
import { sum } from '../../core/math';
import { periodCount } from '../../core/model/scenario';
import { delivered } from '../../core/solvers/balance';
import { plainInfeasibility } from '../../core/solvers/infeasibility';
import { highestOutputs, lowestOutputs, systemOf } from '../../core/solvers/system';
import { useEditor } from '../stores/editor';

/** What the open scenario's units can deliver, against its demand. Undefined while the scenario has errors. */
export function useCapacity() {
  const editor = useEditor();
  return computed(() => {
    const { scenario } = editor;
    if (!scenario || periodCount(scenario) > 1) return undefined;
    const system = systemOf(scenario);
    const at = (outputs: Float64Array) => ({ generation: sum(outputs), delivered: delivered(system.network, outputs) });
    const isStuck = system.allowed.some((intervals) => intervals.length === 0);
    return {
      demand: system.demand,
      reasons: plainInfeasibility(scenario, system),
      range: isStuck ? undefined : { least: at(lowestOutputs(system)), most: at(highestOutputs(system)) },
    };
  });
}
