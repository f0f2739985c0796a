// The rows of a units table as units. A row gives only the fields that the table has.
import { jsonIn } from '../../formats/json';
import { tidy } from '../../math';
import { setAt } from '../../model/edits';
import { unitSchema, type Unit } from '../../model/scenario';
import { seriesOf } from '../../model/series';
import { count, listed, mw, quoted } from '../../text';
import type { Reading } from '../reading';
import { folded, isBlank, numberReader, unguarded, type NumberReader, type Sheet } from '../sheet';
import { checkedColumns, TERMS, type Columns } from './columns';
import { heatCurve, perMwh } from './heat';
import type { Mapping } from './mapping';
import { readOwnColumns } from './planning';
import { factorOf, fieldsAmong, isOwnRole, keyOf, ROLES, type Role } from './roles';
import { isOnIn, kindIn } from './words';
import { zonesIn } from './zones';

export type UnitRow = Partial<Unit> & Pick<Unit, 'name'>;

export const givesCost = (roles: Role[]): boolean =>
  roles.some((role) => /^(cost\.(?!valve)|heat[A-Z]|variableCost)/.test(role));

class RowReader {
  private readonly numberAt: NumberReader;
  private readonly columns: Columns;
  private readonly fields;
  private readonly blankTerms: string[] = [];

  constructor(
    private readonly sheet: Sheet,
    private readonly mapping: Mapping,
    private readonly reading: Reading,
  ) {
    this.numberAt = numberReader(sheet, mapping.mark, 'units', reading);
    this.columns = checkedColumns(mapping, reading);
    this.fields = { numbers: fieldsAmong(mapping.roles, 'number'), booleans: fieldsAmong(mapping.roles, 'boolean') };
  }

  private error(text: string, row?: number, column?: number): undefined {
    this.reading.errors.push({ part: 'units', row, column, text });
  }

  private columnsOf(role: Role): number[] {
    return this.mapping.roles.flatMap((each, column) => (each === role ? [column] : []));
  }

  private textOf(role: Role, row: number): string {
    return this.sheet.rows[row][this.mapping.roles.indexOf(role)] ?? '';
  }

  /** An exported workbook's text is as it was given. */
  private wordsOf(role: Role, row: number): string {
    return this.sheet.exported ? this.textOf(role, row) : unguarded(this.textOf(role, row));
  }

  /** In anyone else's table, storage and ties are units like any other. */
  private kindOf(row: number): Unit['kind'] {
    const text = this.textOf('kind', row);
    const isOwn = this.sheet.exported !== undefined || this.mapping.roles.some(isOwnRole);
    const word = keyOf(folded(text));
    if (isOwn && (word === 'storage' || word === 'tie')) return word;
    if (text === 'thermal') return text;
    return kindIn(text) === 'thermal' ? undefined : kindIn(text);
  }

  private factorOf(role: Role, column: number, row: number): number {
    const measure = this.columns.measures[column];
    return factorOf(
      role,
      measure,
      measure.isPercent && role !== 'pMax' ? (this.numbersOf('pMax', row)[0] ?? NaN) : NaN,
    );
  }

  /** A row with nothing but zones, and at most the name above, goes on with the unit above. */
  continues(row: number, above: UnitRow): boolean {
    const { roles } = this.mapping;
    const isOnlyZones = this.sheet.rows[row].every(
      (cell, column) =>
        cell === '' || roles[column]?.startsWith('zone') || (roles[column] === 'name' && cell === above.name),
    );
    if (!isOnlyZones || !roles.includes('pMax') || !roles.some((role) => role.startsWith('zone'))) return false;
    above.zones = [...(above.zones ?? []), ...this.zonesOf(row)];
    return true;
  }

  private numbersOf(role: Role, row: number): (number | undefined)[] {
    return this.columnsOf(role).map((column) => {
      const [number, factor] = [this.numberAt(row, column), this.factorOf(role, column, row)];
      return number === undefined || factor === 1 ? number : tidy(number * factor);
    });
  }

  unitOf(row: number, index: number): UnitRow {
    const { roles, headings } = this.mapping;
    const cells = this.sheet.rows[row];
    const unit: UnitRow = { name: this.wordsOf('name', row) || `G${index + 1}` };
    const lastTerm = Math.max(
      ...roles.map((role, column) => (/^(pM|cost\.(quadratic|linear|constant))/.test(role) ? column : 0)),
    );
    const width = Math.max(...headings.map(({ text }, column) => (text || roles[column] !== '-' ? column + 1 : 0)));
    const isRagged =
      this.sheet.separator === ' ' ? cells.length !== width && !roles.some((role) => role.startsWith('zone')) : false;
    if (
      isRagged ||
      cells.length <= lastTerm ||
      (this.sheet.separator &&
        cells.slice(width).some((cell) => /^\d/.test(cell)) &&
        cells.length > (this.sheet.rows[this.mapping.rows[0] - 1]?.length ?? 0))
    )
      return (
        this.error(
          `It has ${count(cells.length, 'cell')}, and the table has ${count(width, 'column')}. Look for a missing value, or a separator inside one.`,
          row,
        ) ?? unit
      );

    for (const { role, path } of this.fields.numbers) {
      const [number] = this.numbersOf(role, row);
      if (number !== undefined || !isOwnRole(role)) setAt(unit, path, number);
    }
    readOwnColumns(unit, roles, {
      textOf: (role) => this.wordsOf(role, row),
      error: (role, text) => this.error(text, row, roles.indexOf(role)),
    });
    for (const role of ['pMin', 'pMax'] as const)
      if (roles.includes(role) && isBlank(this.textOf(role, row)))
        this.error(`${unit.name} has no ${ROLES[role].label.toLowerCase()}. Give it in MW.`, row, roles.indexOf(role));
    const { pMin = -Infinity, pMax = Infinity } = unit;
    if (typeof pMax === 'number' && pMin > pMax)
      this.error(`The minimum, ${mw(pMin)}, is above the maximum, ${mw(pMax)}.`, row, roles.indexOf('pMin'));
    const [rate] = this.numbersOf('ramp', row);
    if (rate !== undefined) unit.ramp = { up: rate, down: rate, ...unit.ramp };
    setAt(unit, ['kind'], this.kindOf(row));
    for (const field of this.fields.booleans) {
      const text = this.textOf(field.role, row);
      const value =
        isOnIn(text) ?? this.error(`${quoted(text)} is neither yes nor no.`, row, roles.indexOf(field.role));
      if (text !== '' && value !== seriesOf(unit, field).usual) setAt(unit, field.path, value);
    }
    const zones = this.zonesOf(row);
    if (zones.length > 0) unit.zones = zones;
    if (givesCost(roles)) unit.cost = this.costOf(unit, row);
    return unit;
  }

  /** A zone with no width is how tables leave a pair of columns unused. */
  private zonesOf(row: number): [number, number][] {
    const edges = this.numbersOf('zoneEdge', row);
    const paired = edges.flatMap((low, k): [number, number][] => {
      if (k % 2 === 1 || (low ?? edges[k + 1]) === undefined) return [];
      const high = edges[k + 1];
      return low !== undefined && high !== undefined && !(low > high)
        ? [[low, high]]
        : (this.error('A zone needs its lower edge and then its upper one.', row, this.columnsOf('zoneEdge')[k]) ?? []);
    });
    const written = this.columnsOf('zones').flatMap((column) => {
      const cells = this.sheet.rows[row];
      const text = (
        this.sheet.separator === ' ' && column === this.mapping.roles.lastIndexOf('zones')
          ? cells.slice(column)
          : cells.slice(column, column + 1)
      ).join(' ');
      const factor = this.factorOf('zones', column, row);
      const zones = isBlank(text) || text === '0' ? [] : zonesIn(text, this.mapping.mark);
      if (!zones) this.error(`${quoted(text)} is not a list of zones. Write them as [185 225] [305 335].`, row, column);
      return (zones ?? []).map(([low, high]): [number, number] => [tidy(low * factor), tidy(high * factor)]);
    });
    return [...paired, ...written].filter(([low, high]) => low !== high);
  }

  private costOf({ name, cost = {}, pMax = 0, heat, storage, kind }: UnitRow, row: number): Unit['cost'] {
    const { roles } = this.mapping;
    for (const form of ['segments', 'points'] as const) {
      const text = this.textOf(`cost.${form}`, row);
      if (isBlank(text)) continue;
      const listed = unitSchema.safeParse({ name, pMin: 0, pMax: 0, cost: { [form]: jsonIn(text) } }).data?.cost;
      return listed?.[form]
        ? { ...cost, ...listed }
        : (this.error(
            `This is not a list of ${form} as a scenario file gives them.`,
            row,
            roles.indexOf(`cost.${form}`),
          ) ?? {});
    }

    const { valve, ...terms } = cost;
    const [[given], [variable = 0], [flat]] = (['fuelPrice', 'variableCost', 'heatRate'] as const).map((role) =>
      this.numbersOf(role, row),
    );
    if (this.columns.burnsFuel && given === undefined)
      this.error(`${name} has no fuel price. Give 0 if it burns none.`, row, roles.indexOf('fuelPrice'));
    const price = this.columns.burnsFuel ? (given ?? 0) : 1;
    if (roles.includes('heatShare')) {
      const shares = this.numbersOf('heatShare', row).filter((share) => share !== undefined);
      const rates = [...this.numbersOf('heatAverage', row), ...this.numbersOf('heatIncrement', row)].slice(
        0,
        shares.length,
      );
      if (rates.length < shares.length || rates.includes(undefined))
        this.error(`${name} needs a heat rate for each share of its maximum.`, row);
      return heatCurve(shares, pMax, rates.map(Number), price, variable);
    }
    if (
      TERMS.some((role) => roles.includes(role) && isBlank(this.textOf(role, row))) &&
      !(heat ?? storage ?? kind === 'tie') &&
      !roles.includes('cost.points') &&
      !roles.includes('cost.segments')
    )
      this.blankTerms.push(name);
    for (const role of TERMS)
      if (/^n/i.test(this.textOf(role, row)) && isBlank(this.textOf(role, row)))
        this.error(
          `${name} has no ${ROLES[role].label.toLowerCase()}. Give 0 if that is meant.`,
          row,
          roles.indexOf(role),
        );
    const money = (heat: number) => (price === 1 ? heat : tidy(price * heat));
    const priced: Unit['cost'] = Object.fromEntries(
      Object.entries(terms).map(([term, value]) => [term, money(value as number)]),
    );
    if (variable !== 0 || flat !== undefined)
      priced.linear = tidy((priced.linear ?? money(perMwh(flat ?? 0))) + variable);
    return valve?.amplitude ? { ...priced, valve: { ...valve, amplitude: money(valve.amplitude) } } : priced;
  }

  finish(): void {
    const lacking = TERMS.filter((role) => !this.mapping.roles.includes(role)).map((role) =>
      role.slice('cost.'.length),
    );
    if (lacking.length > 0 && lacking.length < TERMS.length)
      this.reading.notes.push(`No column holds the ${listed(lacking, 'or')} cost term.`);
    if (this.blankTerms.length > 0)
      this.reading.notes.push(`A blank cost term was read as zero for ${listed(this.blankTerms)}.`);
  }
}

export function unitRowsOf(sheet: Sheet, mapping: Mapping, reading: Reading): UnitRow[] {
  const reader = new RowReader(sheet, mapping, reading);
  const names = new Set<string>();
  const units: UnitRow[] = [];
  for (const row of mapping.rows) {
    if (units.length > 0 && reader.continues(row, units[units.length - 1])) continue;
    const unit = reader.unitOf(row, units.length);
    const text = `Another unit is named ${quoted(unit.name)}. Give each unit one row and a name of its own.`;
    if (names.has(unit.name)) reading.errors.push({ part: 'units', row, column: mapping.roles.indexOf('name'), text });
    names.add(unit.name);
    units.push(unit);
  }
  reader.finish();
  return units;
}
