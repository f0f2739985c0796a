// The log, in the data folder. When it is full it becomes the `.old.log`, and the one before that goes.
import { join } from 'node:path';
import { app } from 'electron';
// Its entry for Electron would open an IPC channel that any page could write to.
import log from 'electron-log/node';

const MAX_BYTES = 1024 ** 2;

export const logFile = (): string => join(app.getPath('userData'), 'logs', 'dispatch-desk.log');

log.transports.file.resolvePathFn = logFile;
log.transports.file.maxSize = MAX_BYTES;
log.transports.console.level = 'error';

export { log };
