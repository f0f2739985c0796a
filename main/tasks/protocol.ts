// The messages between main and a utility process.
import type { TASKS } from './tasks';

export type TaskName = keyof typeof TASKS;
export type Input<T extends TaskName> = Parameters<(typeof TASKS)[T]>[0];
export type Output<T extends TaskName> = Awaited<ReturnType<(typeof TASKS)[T]>>;
export type Progress<T extends TaskName> =
  Parameters<(typeof TASKS)[T]> extends [unknown, { report: (progress: infer P) => void }] ? P : never;

export type Outcome<T extends TaskName = TaskName> = { value: Output<T> } | { error: string; isCancelled?: boolean };

export type ToProcess = { task: TaskName; input: unknown } | 'cancel' | 'warm-up';

export type FromProcess = { progress: unknown } | { checkpoint: unknown } | { outcome: Outcome };
