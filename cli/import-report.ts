// What an import says on standard error.
import { InputError } from '../core/errors';
import type { Preview } from '../core/import';
import { errorLines, noticeLines } from '../core/import/messages';
import type { Notice } from '../core/import/reading';
import { count } from '../core/text';
import { flagsFor } from './import-options';
import { notify } from './terminal';

const MAX_ERRORS = 20;

export interface ReadFile {
  name: string;
  preview: Preview;
}

export function refusal(files: ReadFile[]): InputError {
  const lines = files.flatMap(({ name, preview: { errors, questions } }) =>
    [
      ...errorLines(errors).map((error) => ({ ...error, answers: undefined })),
      ...questions.filter(({ answer }) => !answer),
    ].map(
      ({ text, choice, answers }) => `${name}: ${text}${choice ? ` Settle it with ${flagsFor(choice, answers)}.` : ''}`,
    ),
  );
  const more = lines.length > MAX_ERRORS ? [`… and ${count(lines.length - MAX_ERRORS, 'more error')}.`] : [];
  return new InputError([...lines.slice(0, MAX_ERRORS), ...more].join('\n'));
}

/** What is lost, then what is odd about the scenario, then what was assumed. A file's routine remarks share a last line. */
export function report(files: ReadFile[], flags: string[]): void {
  const ranked = (rank: Notice['rank']) =>
    files.flatMap(({ name, preview: { lost, notices } }) => {
      const removals = rank === 'lost' ? lost.map((data) => `This removes ${data}.`) : [];
      const texts = [...removals, ...noticeLines(notices).flatMap((line) => (line.rank === rank ? line.text : []))];
      if (rank === 'routine') return texts.length > 0 ? `${name}: ${texts.join(' ')}` : [];
      return texts.map((text) => `${name}: ${text}`);
    });
  notify(ranked('lost'), 'strong');
  notify([...flags, ...ranked('assumed')]);
  notify(ranked('routine'), 'quiet');
}
