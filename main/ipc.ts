import { ipcMain, type WebContents } from 'electron';
import { z } from 'zod';
import {
  CHANNEL_ALIASES,
  REQUESTS,
  type Channel,
  type Events,
  type ParsedRequest,
  type Replies,
  type Reply,
} from '../core/bridge/channels';
import { InputError } from '../core/errors';
import { explained } from '../db/errors';
import { log } from './log';
import { WINDOW_URL } from './pages';

export type Handlers<Area extends string = string> = {
  [C in Extract<Channel, `${Area}/${string}`>]: (request: ParsedRequest<C>) => Replies[C] | Promise<Replies[C]>;
};

export type Emit = <E extends keyof Events>(event: E, payload: Events[E]) => void;

export function emitterFor(page: WebContents): Emit {
  return (event, payload) => {
    if (!page.isDestroyed()) page.send(event, payload);
  };
}

/** Answers that page only, and only requests that pass their channel's schema. */
export function serve(page: WebContents, handlers: Handlers): void {
  const aliases: Partial<Record<string, Channel>> = CHANNEL_ALIASES;
  for (const [name, schema] of Object.entries(REQUESTS)) {
    const channel = aliases[name] ?? (name as Channel);
    ipcMain.handle(name, async (event, payload: unknown): Promise<Reply<unknown>> => {
      if (event.sender !== page || event.senderFrame?.url !== WINDOW_URL)
        return { error: 'The request did not come from the window.' };
      const request = schema.safeParse(payload);
      if (!request.success) return { error: `The request ${name} is malformed.\n${z.prettifyError(request.error)}` };
      try {
        return { value: await handlers[channel](request.data as never) };
      } catch (error) {
        if (!(error instanceof InputError)) log.error(channel, error);
        return { error: explained(error) };
      }
    });
  }
}
