// Which shortcut a key press is, on any keyboard layout.
import { commandOf, COMMANDS, type CommandName } from './commands';

/** As in a `KeyboardEvent`: `key` is what the layout types, and `code` is the key's place. */
interface KeyPress {
  key: string;
  code: string;
  shiftKey: boolean;
}

const OTHER_ALPHABET = /^[^\p{Script=Latin}\p{Script=Common}]$/u;

/**
 * In lower case. A Latin letter is what it types, wherever it is. The row of digits goes by place, since AZERTY types
 * `&é"` there, and so does another alphabet.
 */
export function shortcutKey({ key, code }: KeyPress): string {
  if (/^[a-z\d.]$/i.test(key)) return key.toLowerCase();
  if (!code.startsWith('Digit') && !OTHER_ALPHABET.test(key)) return key.toLowerCase();
  return code === 'Period' ? '.' : code.replace(/^(Digit|Key)/, '').toLowerCase();
}

/** The command of a key that is pressed with Ctrl, or Cmd on macOS. */
export function commandForKey(press: KeyPress): CommandName | undefined {
  const pressed = shortcutKey(press);
  if (pressed === 'y') return 'redo';
  // Some layouts need Shift to type a digit or a full stop.
  const isShifted = press.shiftKey && !/^[\d.]$/.test(press.key);
  return (Object.keys(COMMANDS) as CommandName[]).find((name) => {
    const { key, shift = false } = commandOf(name);
    return key?.toLowerCase() === pressed && shift === isShifted;
  });
}
