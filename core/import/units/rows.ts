// The rows of a units table as units. A row gives only the fields that the table has.
import { setAt } from '../../model/edits';
import type { Unit } from '../../model/scenario';
import { listed, mw } from '../../text';
import { folded, isBlank } from '../sheet';
import type { Burn } from './burns';
import { Commitments } from './commitment';
import { carbonOf, costOf, repriced } from './costs';
import { TERMS } from './curves';
import { givesCost } from './mapping';
import { Offers } from './offers';
import { readOwnColumns } from './planning';
import { fieldsAmong, isOwnRole, keyOf, ROLES } from './roles';
import { hasOnlyZones, rowGroups } from './row-groups';
import { States } from './state';
import { dropStorage, isStorage, kindTexts, makeStorage } from './storage';
import type { Row, UnitTable } from './table';
import { isTieWord, kindIn } from './words';
import { zonesOf } from './zones';

export type UnitRow = Partial<Unit> & Pick<Unit, 'name'>;

/** A unit, and what it pays for the fuel of its heat curve. */
export interface ReadUnit {
  unit: UnitRow;
  burn?: Burn;
}

function kindOf(row: Row): Unit['kind'] {
  const { mapping, reading } = row.table;
  const text = row.text('kind');
  const word = keyOf(folded(text));
  if (mapping.isOwn && (word === 'storage' || word === 'tie')) return word;
  if (text === 'thermal') return text;
  if (reading.choices.full && isTieWord(text)) return 'tie';
  const texts = reading.choices.full && !mapping.isOwn ? kindTexts(row) : [text];
  return texts.map(kindIn).find((kind) => kind !== 'thermal');
}

/** What a row for one of a unit's fuels calls it. */
function fuelOf({ cells, table }: Row): string {
  return cells[table.mapping.headings.findIndex(({ name }) => /^(fuel( ?type)?|combustivel)$/.test(name))] ?? '';
}

class UnitReader {
  private readonly numbers;
  private readonly states: States;
  private readonly commitments: Commitments;
  private readonly offers?: Offers;

  constructor(
    private readonly table: UnitTable,
    groups: Row[][],
  ) {
    this.numbers = fieldsAmong(table.mapping.roles, 'number').filter(({ role }) => !/^(cost\.|capacity$)/.test(role));
    this.states = new States(table);
    this.commitments = new Commitments(table, this.states);
    if (table.has('offerMw')) this.offers = new Offers(table, groups);
  }

  private readLimits(unit: UnitRow, [row, ...further]: Row[]): void {
    for (const role of ['pMin', 'pMax'] as const)
      if (
        this.table.has(role) &&
        isBlank(row.text(role)) &&
        !(role === 'pMin' && row.table.mapping.fullRoles.includes('chargeMax'))
      )
        row.error(`${unit.name} has no ${ROLES[role].label.toLowerCase()}. Give it in MW.`, role);
    if (row.pMin > row.pMax && this.table.has('pMin', 'pMax'))
      row.error(
        `The minimum, ${mw(row.pMin)}, is above the maximum, ${mw(row.pMax)}.`,
        this.table.has('pMin') ? 'pMin' : 'pMax',
      );
    if (further.length > 0 && !this.offers) unit.pMax = further[further.length - 1].pMax;
    const rate = row.number('ramp');
    if (rate !== undefined) unit.ramp = { up: rate, down: rate, ...unit.ramp };
  }

  private readRunning(unit: UnitRow, rows: Row[]): Burn | undefined {
    const { table, offers } = this;
    const hasCost = givesCost(table.mapping.roles);
    const { burn, ...curves } = hasCost ? costOf(rows, fuelOf, offers) : repriced(rows[0]);
    Object.assign(unit, curves);
    for (const part of ['amplitude', 'frequency'] as const)
      if (!hasCost && table.has(`cost.valve.${part}`))
        setAt(unit, ['cost', 'valve', part], rows[0].number(`cost.valve.${part}`));
    if (unit.cost?.segments && rows.length > 1) delete unit.fuel;
    if (burn && !unit.fuel && !rows[0].present?.fuel) setAt(unit, ['fuel'], kindTexts(rows[0]).at(0));
    if (offers && !table.has('pMax') && !rows[0].present) unit.pMax = (unit.heat ?? unit.cost)?.points?.at(-1)?.[0];
    const carbon = carbonOf(rows[0], 'outputEmission');
    if (carbon) unit.emission = { ...unit.emission, linear: carbon };
    return burn;
  }

  unitOf(all: Row[]): ReadUnit {
    const { table } = this;
    const ranges = all.filter((each, k) => k === 0 || !hasOnlyZones(each));
    const rows = this.offers ? ranges : ranges.sort((a, b) => a.pMax - b.pMax);
    const [row] = rows;
    const unit: UnitRow = { name: row.name };
    for (const { role, path } of this.numbers) {
      const number = (isBlank(row.text(role)) ? all[0] : row).number(role);
      if (number !== undefined || !isOwnRole(role)) setAt(unit, path, number);
    }
    readOwnColumns(unit, row);
    this.readLimits(unit, rows);
    setAt(unit, ['kind'], kindOf(row));
    this.states.apply(row, unit);
    const zones = [...new Map(all.flatMap(zonesOf).map((zone) => [String(zone), zone])).values()];
    if (zones.length > 0) unit.zones = zones;
    const burn = this.readRunning(unit, rows);
    if (table.mapping.isOwn) return { unit, burn };
    if (isStorage(row, unit) || (row.present?.storage && unit.storage)) makeStorage(row, unit);
    else dropStorage(row, unit);
    if (this.commitments.isGiven) this.commitments.apply(row, unit);
    return { unit, burn };
  }
}

export function unitRowsOf(table: UnitTable): ReadUnit[] {
  const groups = rowGroups(table);
  const reader = new UnitReader(table, groups);
  const units = groups.map((rows) => reader.unitOf(rows));
  const lacking = TERMS.filter((role) => !table.has(role)).map((role) => role.slice('cost.'.length));
  if (
    lacking.length > 0 &&
    lacking.length < TERMS.length &&
    !table.has('offerMw', 'heatRate', 'efficiency', 'variableCost')
  )
    table.reading.remarks.push(`No column holds the ${listed(lacking, 'or')} cost term.`);
  table.finish();
  return units;
}
