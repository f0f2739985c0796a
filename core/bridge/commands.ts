// The menu's commands. Main builds the menu from this table; the window carries them out and handles their keys.

interface Command {
  label: string;
  /** Pressed with Ctrl, or Cmd on macOS. */
  key?: string;
  shift?: boolean;
}

export const COMMANDS = {
  new: { label: 'New Scenario', key: 'N' },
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
  diagnostics: { label: 'Copy Diagnostics' },
  undo: { label: 'Undo', key: 'Z' },
  redo: { label: 'Redo', key: 'Z', shift: true },
  find: { label: 'Find Scenario', key: 'F' },
  solve: { label: 'Solve', key: 'Enter' },
  cancel: { label: 'Cancel', key: '.' },
  units: { label: 'Units', key: '1' },
  zones: { label: 'Zones', key: '2' },
  losses: { label: 'Losses', key: '3' },
  demand: { label: 'Demand', key: '4' },
  outages: { label: 'Outages', key: '5' },
  emissions: { label: 'Emissions', key: '6' },
  solvers: { label: 'Solvers', key: '7' },
  results: { label: 'Results', key: '8' },
  check: { label: 'Check', key: '9' },
  studies: { label: 'Studies', key: '0' },
  history: { label: 'History', key: 'H', shift: true },
} as const satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;

export const commandOf = (name: CommandName): Command => COMMANDS[name];

export const TABS = [
  'units',
  'zones',
  'losses',
  'demand',
  'outages',
  'emissions',
  'solvers',
  'results',
  'check',
  'studies',
  'history',
] as const satisfies CommandName[];
export type Tab = (typeof TABS)[number];
