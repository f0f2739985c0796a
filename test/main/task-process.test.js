import { EventEmitter } from 'node:events';
import { utilityProcess } from 'electron';
import { expect, it, vi } from 'vitest';
import { log } from '../../main/log';
import { TaskProcess } from '../../main/tasks/task-process';

vi.mock('electron', () => ({ utilityProcess: { fork: vi.fn() } }));
vi.mock('../../main/log', () => ({ log: { error: vi.fn() } }));

it("logs a process's fatal error, and reports it as the task's outcome", async () => {
  const child = Object.assign(new EventEmitter(), { postMessage() {} });
  utilityProcess.fork.mockReturnValue(child);
  const outcome = new TaskProcess('Backup').run('copyDatabase', {});
  child.emit('error', 'FatalError', 'Reached heap limit', '{}');
  child.emit('exit', 134);
  expect((await outcome).error).toContain('stopped unexpectedly (exit code 134)');
  expect(log.error).toHaveBeenCalledWith('Backup: FatalError at Reached heap limit');
});
