// Units, losses and demand from the variables of a MATLAB file that is not a MATPOWER case.
import { listed } from '../../text';
import type { LossTable } from '../loss-table';
import { isScalar, isVector, transposed } from '../matlab/matrix';
import type { Script } from '../matlab/script';
import { askToLeaveOut } from '../other-data';
import type { Part, Reading } from '../reading';
import { typedNumber, type Sheet } from '../sheet';
import { doubtLeftovers } from './leftovers';
import { BASE, isOfLosses, lossesIn } from './losses';
import { DEMAND } from './names';
import { doubtPerUnitComment } from './per-unit';
import { Pool, type Known } from './pool';
import { unitsIn } from './units';

export class Variables {
  private readonly pool: Pool;

  constructor(
    private readonly script: Script,
    private readonly reading: Reading,
  ) {
    this.pool = new Pool(script);
  }

  units(): Sheet | undefined {
    const { known } = this.pool;
    const isOther = (entry: Known) => isOfLosses(entry, known) || DEMAND.test(entry.word) || BASE.test(entry.word);
    return unitsIn(
      this.pool,
      known.filter((entry) => !isOther(entry)),
    );
  }

  losses(size: number, isAskedFor: boolean): LossTable | undefined {
    return lossesIn(this.pool, size, isAskedFor);
  }

  /** Of a demand and one that is made of it alone, as by a sum or a factor, the second is meant. */
  private namedDemand(): Known | undefined {
    const { known } = this.pool;
    const named = known.filter(({ word, origin }) => DEMAND.test(word) && origin !== 'filler');
    const isPlain = (name: string) =>
      named.some((each) => each.name === name) ||
      known.some(
        (each) => each.name === name && each.origin === 'written' && isScalar(each.data) && !/base|loss/i.test(name),
      );
    const plain = named.filter(({ sources }) => sources.every(isPlain));
    const last = plain.filter(({ name }) => !plain.some(({ sources }) => sources.includes(name)));
    const all = [last, named, known.filter(({ word }) => DEMAND.test(word))].find(({ length }) => length > 0);
    return all?.sort((a, b) => (a.name < b.name ? -1 : 1))[0];
  }

  demand(isAskedFor: boolean): Sheet | undefined {
    const { pool } = this;
    const vectors = pool.known.filter(
      ({ data, origin }) => isAskedFor && origin === 'written' && isVector(data) && !isScalar(data),
    );
    const entry =
      this.namedDemand() ??
      pool.unread.find(({ word }) => DEMAND.test(word)) ??
      (vectors.length === 1 ? vectors[0] : undefined);
    if (!entry) return undefined;
    const matrix = pool.take(entry);
    doubtPerUnitComment(pool, { ...entry, data: matrix });
    return { name: '', rows: (matrix.length === 1 ? transposed(matrix) : matrix).map((row) => row.map(typedNumber)) };
  }

  /** Asks about what was not taken and could change the answer, and names the rest. */
  finish(wanted: Part[], found: Part[], units: number): void {
    const { pool, reading, script } = this;
    if (reading.errors.length > 0) return;
    doubtLeftovers(pool, { wanted, found, units });
    const taken = pool.all.filter((entry) => pool.isUsed(entry));
    reading.notes.push(...pool.notes);
    for (const { name, line, replacedLine } of taken)
      if (replacedLine)
        reading.notes.push(
          `${name} is set on line ${replacedLine} and again on line ${line}. The last value was taken.`,
        );
    const firstLine = Math.min(...taken.map(({ line }) => line));
    const loads = script.commands.filter(({ name, line }) => /^(load|run|eval\w*)$/.test(name) && line > firstLine);
    askToLeaveOut(
      reading,
      [...pool.doubts.values(), ...loads.map(({ name, line }) => `what ${name} sets (line ${line})`)],
      'Write it into the data, under names that the import knows, or remove it.',
    );
    const unused = pool.unused.map(({ name }) => name).filter((name) => !pool.doubts.has(name));
    const commands = [...new Set(script.commands.map(({ name }) => name))];
    if (unused.length > 0) reading.remarks.push(`Variables not used: ${listed(unused)}.`);
    if (commands.length > 0) reading.remarks.push(`Commands not run: ${listed(commands)}.`);
  }
}
