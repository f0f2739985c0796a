// The columns of a units table that have no role yet.
import { quoted } from '../../text';
import type { Reading } from '../reading';
import type { Heading } from '../sheet';
import type { Grid } from './grid';
import { isOfEmission, keyOf, ROLES, type Role } from './roles';

export class FreeColumns {
  constructor(
    readonly grid: Grid,
    readonly reading: Reading,
  ) {}

  has(pattern: RegExp): boolean {
    return this.grid.has((role) => pattern.test(role));
  }

  /** The columns without a role that have numbers, and a heading of some kind. */
  free(test: (key: string, heading: Heading) => boolean): number[] {
    const { grid } = this;
    return grid.columnsOf(undefined).filter((column) => {
      const heading = grid.headings[column];
      const hasNumbers = grid.rows.some((row) => grid.numberAt(row, column) !== undefined);
      return hasNumbers && !isOfEmission(heading) && test(keyOf(heading.name), heading);
    });
  }

  /** Of several that could have the role, none does. */
  give(role: Role, columns: number[], isSaid = false): void {
    if (columns.length !== 1) return;
    this.grid.roles[columns[0]] = role;
    const { text } = this.grid.headings[columns[0]];
    if (isSaid) this.reading.notes.push(`${quoted(text)} was taken for the ${ROLES[role].label.toLowerCase()}.`);
  }
}
