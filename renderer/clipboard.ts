// Cells as text for the clipboard, with the decimal mark that a spreadsheet on this computer expects.
import { toClipboard, type Cell, type NumbersInText } from '../core/formats/table';
import type { DecimalMark } from '../core/numbers';
import { call } from './bridge';

/** Asked for beforehand, since a copy event cannot wait. */
let mark: DecimalMark = '.';
void call('clipboard/decimalMark').then((own) => (mark = own));

export const copiedText = (rows: (Cell | NumbersInText)[][]): string => toClipboard(rows, mark);
