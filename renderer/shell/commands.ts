// Carries out the menu's commands, from the menu or from their keys.
import { useEventListener } from '@vueuse/core';
import { commandOf, type CommandName } from '../../core/bridge/commands';
import { PAGES, type Page } from '../../core/bridge/routes';
import { commandForKey } from '../../core/bridge/shortcuts';
import { InputError } from '../../core/errors';
import { call, onEvent } from '../bridge';
import { useCorrections } from '../stores/corrections';
import { useEditor } from '../stores/editor';
import { useLibrary } from '../stores/library';
import { useOperations } from '../stores/operations';
import { usePlanning } from '../stores/planning';
import { useRuns } from '../stores/runs';
import { useStorage } from '../stores/storage';
import { useToasts } from '../stores/toasts';
import { useView } from '../stores/view';
import { commitOpenCell, focusScreen, selectField } from './focus';
import { whyNotOffered } from './offered-pages';

const isMac = navigator.userAgent.includes('Macintosh');

export function shortcutOf(name: CommandName): string {
  const { key = '', shift } = commandOf(name);
  return `${isMac ? 'Cmd' : 'Ctrl'}+${shift ? 'Shift+' : ''}${key}`;
}

function commandFor(event: KeyboardEvent): CommandName | undefined {
  if (event.key === commandOf('help').plainKey) return 'help';
  return (isMac ? event.metaKey : event.ctrlKey) && !event.altKey ? commandForKey(event) : undefined;
}

/** Text that is no part of the scenario, such as a search, keeps its own undo. */
function isTextUndo(name: CommandName): boolean {
  const hasOwnUndo = document.activeElement?.matches('[type=search], dialog *, [data-own-undo], [data-own-undo] input');
  return (name === 'undo' || name === 'redo') && hasOwnUndo === true;
}

export function useCommands(): void {
  const corrections = useCorrections();
  const editor = useEditor();
  const library = useLibrary();
  const operations = useOperations();
  const planning = usePlanning();
  const runs = useRuns();
  const storage = useStorage();
  const toasts = useToasts();
  const view = useView();

  function goTo(page: Page) {
    const reason = whyNotOffered(page);
    if (reason) throw new InputError(reason);
    view.open(page);
    return focusScreen();
  }

  const pages = Object.fromEntries(PAGES.map((page) => [page, () => goTo(page)])) as Record<Page, () => unknown>;
  const always = {
    new: () => library.createBlank().then(() => selectField('scenario-name')),
    examples: () => (view.showsExamples = true),
    open: library.openFile,
    import: () => (view.importing = {}),
    undelete: () => library.undelete(),
    find: () => selectField('scenario-search'),
    cancel: () => Promise.all([runs.cancel(), call('study/cancel')]),
    'back-up': storage.backUp,
    restore: storage.restore,
    help: () => (view.showsHelp = true),
    diagnostics: () => call('help/copyDiagnostics').then(() => toasts.say('Diagnostics copied')),
  };
  const actions: Record<CommandName, () => unknown> = {
    ...always,
    ...pages,
    solvers: () => (view.showsSettings = !view.showsSettings),
    'plan-day': () => planning.open(),
    'apply-unit': corrections.applySelected,
    'save-as': library.saveFile,
    rename: () => selectField('scenario-name'),
    duplicate: library.duplicate,
    delete: library.remove,
    export: runs.offerExport,
    undo: editor.undo,
    redo: editor.redo,
    solve: runs.solve,
    redispatch: operations.offerRedispatch,
    issue: operations.offerIssue,
  };

  function run(name: CommandName) {
    if (name === 'undo' && (editor.id === undefined || library.hasJustDeleted)) name = 'undelete';
    const isBehindDialog = name !== 'help' && document.querySelector('dialog[open]');
    if (isBehindDialog || (editor.id === undefined && !(name in always))) return;
    commitOpenCell();
    // As a promise, so that what it throws reaches the operator even when the menu called it.
    void Promise.resolve().then(actions[name]);
  }

  // On macOS a text field has no undo key of its own: Cmd+Z reaches it through the menu.
  onEvent('menu/command', (name) => (isTextUndo(name) ? document.execCommand(name) : run(name)));
  useEventListener('beforeunload', commitOpenCell);
  useEventListener('keydown', (event) => {
    const name = commandFor(event);
    if (!name || isTextUndo(name)) return;
    event.preventDefault();
    run(name);
  });
}
