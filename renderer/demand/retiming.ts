// The offer to keep values at their clock times, after changes of the start, the time zone or the period length.
// Values stay in their rows until it is taken, since they may have been pasted for the new times.
import { produce } from 'immer';
import { defineStore } from 'pinia';
import { computed, shallowReactive, watch } from 'vue';
import { minutesOf, periodsInDay } from '../../core/model/clock';
import { setAt } from '../../core/model/edits';
import { matchWarning, retiming } from '../../core/model/retime';
import { periodCount, type Draft } from '../../core/model/scenario';
import { setPeriodCount, takePeriods } from '../../core/model/series';
import { matchPeriods, midnightBefore, timeOf } from '../../core/model/timeline';
import { brief } from '../../core/text';
import { useEditor } from '../stores/editor';
import { useToasts } from '../stores/toasts';
import { resizingNote } from './resizing';

const TIME_FIELDS = ['start', 'timeZone', 'periodMinutes'] as const;

const startClock = (draft: Draft) => timeOf(draft, 0).wall - midnightBefore(timeOf(draft, 0).wall);

function wordingOf(before: Draft, after: Draft): { change: string; label: string } {
  if (timeOf(before, 0).wall !== timeOf(after, 0).wall || minutesOf(before) === minutesOf(after))
    return { change: 'The values moved to other times with their rows.', label: 'Keep them at their times' };
  const [periods, parts] = [periodCount(after), minutesOf(before) / minutesOf(after)];
  return {
    change: `The ${periods} periods now cover ${brief((periods * minutesOf(after)) / 60)} hours.`,
    label: Number.isInteger(parts) ? `Split each in ${parts}` : 'Keep the values at their times',
  };
}

export const useRetiming = defineStore('retiming', () => {
  const editor = useEditor();
  const toasts = useToasts();
  /** For a draft that came of changes to the horizon alone, the draft before the first of them. */
  const origins = shallowReactive(new WeakMap<Draft, Draft>());

  const offer = computed(() => {
    const after = editor.draft;
    const before = origins.get(after);
    if (!before || (before.start && !after.start)) return undefined;
    const moved = produce(before, (draft) => TIME_FIELDS.forEach((name) => setAt(draft, [name], after[name])));
    const whole = retiming(before, moved);
    if (!whole) return undefined;
    const match = periodCount(after) === periodCount(before) ? whole : matchPeriods(before, moved, periodCount(after));
    const { change, label } = wordingOf(before, after);
    return { before, moved, match, label, text: `${change} ${matchWarning(match)}`.trim() };
  });

  /** Its Undo holds only until the next edit. */
  let note = '';
  watch(
    () => editor.document,
    () => toasts.withdraw(note),
    { flush: 'sync' },
  );

  /** Makes an edit that may change the horizon's length, and says what follows from that. */
  function noted(edit: () => void) {
    const before = editor.draft;
    edit();
    if (editor.draft === before) return;
    note = resizingNote(before, editor.draft);
    if (note) toasts.say(note, { label: 'Undo', run: editor.undo });
  }

  /** Makes an edit of the horizon, which carries the offer on. */
  function change(edit: () => void) {
    const before = origins.get(editor.draft) ?? editor.draft;
    noted(edit);
    if (editor.draft !== before) origins.set(editor.draft, before);
  }

  function take() {
    if (!offer.value) return;
    const { moved, match } = offer.value;
    editor.edit((document) => (document.draft = produce(moved, (draft) => takePeriods(draft, match.sources))));
  }

  const decline = () => void origins.delete(editor.draft);

  /** A whole day that was moved to a longer or shorter one gains or loses its hour where the clocks change. */
  function resize(periods: number) {
    const edit = () => editor.edit(({ draft }) => setPeriodCount(draft, periods));
    if (!offer.value) return noted(edit);
    const { before, moved, match } = offer.value;
    const isSameDay =
      periodCount(before) === periodsInDay(before) &&
      startClock(before) === startClock(moved) &&
      minutesOf(before) === minutesOf(moved);
    if (!isSameDay || periods !== periodsInDay(moved) || periods !== match.sources.length) return change(edit);
    take();
    toasts.say('The values were kept at their clock times.');
  }

  return { offer, noted, change, take, decline, resize };
});
