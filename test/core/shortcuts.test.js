import { expect, it } from 'vitest';
import { commandForKey } from '../../core/bridge/shortcuts';
import { afterKey } from '../../renderer/components/grid/navigation';

it.each([
  ['QWERTY', '1', 'Digit1', false, 'units'],
  ['QWERTY', '!', 'Digit1', true, undefined],
  ['QWERTY', 'Z', 'KeyZ', true, 'redo'],
  ['QWERTY', 'Enter', 'NumpadEnter', false, 'solve'],
  ['QWERTY', '2', 'Numpad2', false, 'zones'],
  ['AZERTY', '&', 'Digit1', false, 'units'],
  ['AZERTY', 'é', 'Digit2', false, 'zones'],
  ['AZERTY', 'à', 'Digit0', false, 'studies'],
  ['AZERTY', '1', 'Digit1', true, 'units'],
  ['AZERTY', '.', 'Comma', true, 'cancel'],
  ['AZERTY', 'z', 'KeyW', false, 'undo'],
  ['AZERTY', 'w', 'KeyZ', false, undefined],
  ['QWERTZ', 'z', 'KeyY', false, 'undo'],
  ['Dvorak', ';', 'KeyZ', false, undefined],
  ['BÉPO', 'à', 'KeyZ', false, undefined],
  ['Russian', 'я', 'KeyZ', false, 'undo'],
  ['Russian', 'ю', 'Period', false, 'cancel'],
  ['Greek', 'Δ', 'KeyD', true, 'duplicate'],
])('on %s, Ctrl with %s at %s (Shift: %s) is %s', (_layout, key, code, shiftKey, command) => {
  expect(commandForKey({ key, code, shiftKey })).toBe(command);
});

it.each([
  ['a', 'KeyQ'],
  ['ф', 'KeyA'],
])('Ctrl with %s at %s selects a whole grid', (key, code) => {
  const { corner } = afterKey({ key, code, ctrlKey: true }, { row: 1, column: 1 }, { rows: 3, columns: 4 });
  expect(corner).toEqual({ row: 2, column: 3 });
});
