/** An error in what the user gave. Its message is shown as it stands, with no stack trace. */
export class InputError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
