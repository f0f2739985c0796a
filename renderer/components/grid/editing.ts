// Typing in, clearing, copying and pasting cells. The grid holds no data: every change leaves as a block of text.
import { useEventListener } from '@vueuse/core';
import { nextTick, ref, type Ref } from 'vue';
import { parseClipboard } from '../../../core/formats/table';
import { copiedText } from '../../clipboard';
import { afterKey, within, type Extent } from './navigation';
import { boundsOf, span, type Block, type CellAddress, type GridCell, type GridColumn, type Selection } from './types';

interface Grid {
  element: Readonly<Ref<HTMLElement | null>>;
  selection: Ref<Selection>;
  extent: Readonly<Ref<Extent>>;
  source: {
    columns: GridColumn[];
    cell: (row: number, column: number) => GridCell;
    takesCut?: (block: Block) => boolean;
    grows?: boolean;
  };
  write: (block: Block) => void;
}

const copied = ({ value, hasNumbers }: GridCell) => (hasNumbers && typeof value === 'string' ? { text: value } : value);

export function useEditing({ element, selection, extent, source, write }: Grid) {
  /** A cell opened by typing leaves on an arrow key; one opened with F2 or a double click moves its caret. */
  const editing = ref<CellAddress & { text: string; leavesOnArrow: boolean }>();
  /** Enter returns to the column in which a run of Tabs began. */
  let tabbedFrom: number | undefined;
  let hasEscaped = false;

  function select(next: Selection) {
    tabbedFrom = undefined;
    selection.value = next;
  }

  function open(typed?: string) {
    const { row, column } = selection.value;
    const { value, isLocked } = source.cell(row, column);
    if (isLocked) return;
    if (source.columns[column].type !== 'check')
      editing.value = { row, column, text: typed ?? String(value), leavesOnArrow: typed !== undefined };
    else if (typed === undefined || typed === ' ') write({ row, column, cells: [[value === 'yes' ? 'no' : 'yes']] });
  }

  function close(keep: boolean) {
    const cell = editing.value;
    editing.value = undefined;
    if (cell && keep) write({ row: cell.row, column: cell.column, cells: [[cell.text]] });
  }

  const selected = <T>(valueAt: (row: number, column: number) => T): T[][] => {
    const { top, bottom, left, right } = boundsOf(selection.value);
    return span(top, bottom).map((row) => span(left, right).map((column) => valueAt(row, column)));
  };

  function writeAtSelection(cells: string[][]) {
    const { top, left } = boundsOf(selection.value);
    write({ row: top, column: left, cells });
  }

  function cut(text: string) {
    const { top, left } = boundsOf(selection.value);
    const isTaken = text !== '' && source.takesCut?.({ row: top, column: left, cells: parseClipboard(text) });
    if (!isTaken) writeAtSelection(selected(() => ''));
  }

  /** Returns whether the key was used. Tab leaves the grid at either end of a row, after Escape, or with a block selected. */
  function navigate(event: KeyboardEvent): boolean {
    const { row, column, corner = { row, column } } = selection.value;
    const step = event.shiftKey ? -1 : 1;
    if (event.key === 'Tab') {
      if (hasEscaped || corner.row !== row || corner.column !== column) return false;
      if (column + step < 0 || column + step === extent.value.columns) return false;
      tabbedFrom ??= column;
      selection.value = { row, column: column + step };
      return true;
    }
    const next =
      event.key === 'Enter'
        ? within({ row: row + step, column: tabbedFrom ?? column }, extent.value)
        : afterKey(event, selection.value, extent.value);
    if (next) select(next);
    return next !== undefined;
  }

  function onEditorKey(event: KeyboardEvent): boolean {
    const { key } = event;
    const leaves =
      ['Enter', 'Tab', 'Escape', 'ArrowUp', 'ArrowDown'].includes(key) ||
      (key.startsWith('Arrow') && editing.value?.leavesOnArrow);
    if (!leaves) return false;
    close(key !== 'Escape');
    element.value?.focus();
    const isPastEnd = ['Enter', 'ArrowDown'].includes(key) && selection.value.row === extent.value.rows - 1;
    if (!source.grows || !isPastEnd) return key === 'Escape' || navigate(event);
    // The row to go to is not there until the edit has been drawn.
    void nextTick(() => navigate(event));
    return true;
  }

  function onGridKey(event: KeyboardEvent): boolean {
    const { key } = event;
    if (key === 'F2') open();
    else if (key === 'Delete' || key === 'Backspace') writeAtSelection(selected(() => ''));
    else if (key.length === 1 && !event.ctrlKey && !event.metaKey && !event.altKey) open(key);
    else return navigate(event);
    return true;
  }

  function onKey(event: KeyboardEvent) {
    const isSolveKey = event.key === 'Enter' && (event.ctrlKey || event.metaKey);
    const isEscape = event.key === 'Escape' && !editing.value;
    if (extent.value.rows > 0 && !isSolveKey && (editing.value ? onEditorKey(event) : onGridKey(event)))
      event.preventDefault();
    if (event.key !== 'Shift') hasEscaped = isEscape;
  }

  useEventListener(document, ['copy', 'cut', 'paste'], (event: ClipboardEvent) => {
    const pasted = () => event.clipboardData?.getData('text/plain') ?? '';
    if (editing.value && event.type === 'paste' && /[\t\n]./.test(pasted())) {
      close(false);
      element.value?.focus();
    }
    if (document.activeElement !== element.value || !event.clipboardData) return;
    event.preventDefault();
    if (event.type === 'paste') {
      const text = pasted();
      const cells = parseClipboard(text);
      if (text) writeAtSelection(cells.flat().length === 1 ? selected(() => cells[0][0]) : cells);
    } else if (extent.value.rows > 0) {
      const text = copiedText(selected((row, column) => copied(source.cell(row, column))));
      event.clipboardData.setData('text/plain', text);
      if (event.type === 'cut') cut(text);
    }
  });

  return { editing, select, open, close, onKey };
}
