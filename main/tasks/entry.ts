// The entry point of a utility process. It takes one task at a time.
import { InputError, messageOf } from '../../core/errors';
import type { FromProcess, Outcome, TaskName, ToProcess } from './protocol';
import { TASKS } from './tasks';
import { warmUpLagrange } from './warm-up';

let cancellation = new AbortController();

const send = (message: FromProcess) => process.parentPort.postMessage(message);

async function outcomeOf(task: TaskName, input: unknown): Promise<Outcome> {
  cancellation = new AbortController();
  try {
    const report = (progress: unknown) => send({ progress });
    const checkpoint = (output: unknown) => send({ checkpoint: output });
    return { value: await TASKS[task](input as never, { signal: cancellation.signal, report, checkpoint }) };
  } catch (error) {
    return { error: `${error instanceof InputError ? '' : 'Dispatch Desk failed: '}${messageOf(error)}` };
  }
}

process.parentPort.on('message', ({ data }: { data: ToProcess }) => {
  if (data === 'cancel') cancellation.abort();
  else if (data === 'warm-up') warmUpLagrange();
  else void outcomeOf(data.task, data.input).then((outcome) => send({ outcome }));
});
