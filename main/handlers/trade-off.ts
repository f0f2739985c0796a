import { InputError } from '../../core/errors';
import type { Emit, Handlers } from '../ipc';
import { SolverProcess } from '../solving/solver-process';

/** A trade-off has a process of its own while it is traced, so a run can go on beside it. */
export function tradeOffHandlers(emit: Emit): Handlers<'tradeOff'> {
  let solver: SolverProcess | undefined;
  return {
    'tradeOff/trace': async (request) => {
      if (solver) throw new InputError('A trade-off is still being traced. Wait for it, or stop it.');
      solver = new SolverProcess('Trade-off solver');
      const outcome = await solver.solve({ task: 'trade-off', ...request }, ({ steps }) =>
        emit('tradeOff/progress', steps),
      );
      solver.kill();
      solver = undefined;
      if ('error' in outcome) throw new InputError(outcome.error);
      return outcome.points;
    },
    'tradeOff/cancel': () => solver?.cancel(),
  };
}
