// The menu's commands. Main builds the menu from this table; the window carries them out and handles their keys.
import { ROUTES } from './routes';

interface Command {
  label: string;
  /** Pressed with Ctrl, or Cmd on macOS. */
  key?: string;
  shift?: boolean;
  /** Pressed alone. */
  plainKey?: string;
}

export const COMMANDS = {
  new: { label: 'New Scenario', key: 'N' },
  'plan-day': { label: 'Plan a Day…', key: 'T' },
  examples: { label: 'New from Example…' },
  open: { label: 'Open Scenario File…', key: 'O' },
  import: { label: 'Import…', key: 'I' },
  'save-as': { label: 'Save as Scenario File…', key: 'S' },
  rename: { label: 'Rename Scenario' },
  duplicate: { label: 'Duplicate Scenario', key: 'D', shift: true },
  delete: { label: 'Delete Scenario' },
  undelete: { label: 'Restore Last Deleted Scenario' },
  export: { label: 'Export…', key: 'E' },
  'back-up': { label: 'Back Up…' },
  restore: { label: 'Restore from a Backup…' },
  help: { label: "Operator's Guide", plainKey: 'F1' },
  diagnostics: { label: 'Copy Diagnostics' },
  undo: { label: 'Undo', key: 'Z' },
  redo: { label: 'Redo', key: 'Z', shift: true },
  'apply-unit': { label: 'Apply Selected Unit to Later Days' },
  find: { label: 'Find Scenario', key: 'F' },
  solve: { label: 'Solve', key: 'Enter' },
  cancel: { label: 'Cancel', key: '.' },
  redispatch: { label: 'Re-dispatch from Now…' },
  issue: { label: 'Issue the Schedule…' },
  solvers: { label: 'Solver Settings', key: '7' },
  ...ROUTES,
} as const satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;

export const commandOf = (name: CommandName): Command => COMMANDS[name];
