// The messages between main and a utility process.
import type { Context, TASKS } from './tasks';

export type TaskName = keyof typeof TASKS;
export type Input<T extends TaskName> = Parameters<(typeof TASKS)[T]>[0];
export type Output<T extends TaskName> = Awaited<ReturnType<(typeof TASKS)[T]>>;
export type Progress<T extends TaskName> =
  Parameters<(typeof TASKS)[T]> extends [unknown, Context<infer P>] ? P : never;

export type Outcome<T extends TaskName = TaskName> = { value: Output<T> } | { error: string };

export type ToProcess = { task: TaskName; input: unknown } | 'cancel' | 'warm-up';

export type FromProcess = { progress: unknown } | { outcome: Outcome };
