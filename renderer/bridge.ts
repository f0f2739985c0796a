import type { Bridge, Channel, Job, Replies, Request } from '../core/bridge/channels';
import { InputError } from '../core/errors';

declare const desk: Bridge;

export const onEvent: Bridge['on'] = (event, listener) => desk.on(event, listener);

type Arguments<C extends Channel> = Request<C> extends undefined ? [] : [Request<C>];

/** Asks main, and throws its message if it refuses. */
export async function call<C extends Channel>(channel: C, ...[request]: Arguments<C>): Promise<Replies[C]> {
  const reply = await desk.invoke(channel, request as Request<C>);
  if ('error' in reply) throw new InputError(reply.error);
  return reply.value;
}

const turns = new Map<Job, Promise<unknown>>();

/** Main works on one background job of a kind at a time, so this waits for those that were asked before. */
export function inTurn<T>(job: Job, ask: () => Promise<T>): Promise<T> {
  const turn = (turns.get(job) ?? Promise.resolve()).then(ask, ask);
  turns.set(job, turn);
  return turn;
}
