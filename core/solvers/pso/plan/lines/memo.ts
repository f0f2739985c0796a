import { checkDeadline } from '../../../deadline';

/** A memo holds about this many numbers, in at most this many slots. */
const CAPACITY = { numbers: 1_000_000, slots: 8191 };

/** Keeps answers of one length to questions of one length. A new one takes the place of any that has its slot. */
export class Memo {
  /** For the caller to fill in before `find`. */
  readonly question: Float64Array;
  private readonly weights: Float64Array;
  private readonly slots: number;
  private readonly entries: (Float64Array | undefined)[];
  private slot = 0;

  constructor(
    questionLength: number,
    private readonly answerLength: number,
  ) {
    this.question = new Float64Array(questionLength);
    this.weights = this.question.map((_, k) => 1000 * Math.sqrt(k + Math.PI));
    this.slots = Math.min(CAPACITY.slots, Math.ceil(CAPACITY.numbers / (questionLength + answerLength)));
    this.entries = new Array<undefined>(this.slots).fill(undefined);
  }

  /** An array that starts with the answer to `question`, if that is kept. */
  find(): Float64Array | undefined {
    const { question, weights, answerLength } = this;
    let hash = 0;
    checkDeadline(6 * question.length);
    for (let k = 0; k < question.length; k++) hash += weights[k] * question[k];
    this.slot = (hash >>> 0) % this.slots;
    const entry = this.entries[this.slot];
    if (!entry) return undefined;
    for (let k = 0; k < question.length; k++) if (entry[answerLength + k] !== question[k]) return undefined;
    return entry;
  }

  /** An array at whose start to write the answer that `find` did not have. */
  keep(): Float64Array {
    const entry = (this.entries[this.slot] ??= new Float64Array(this.answerLength + this.question.length));
    entry.set(this.question, this.answerLength);
    return entry;
  }
}
