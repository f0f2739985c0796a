// The buses and branches of a MATPOWER case. Comments count columns from 1, as MATPOWER's manual does.
import { BUS_TYPES } from '../model/fields/network';
import type { Branch, Bus, BusNetwork, Scenario } from '../model/scenario';
import { count, listed } from '../text';
import type { Matrix } from './matlab/matrix';
import { ISOLATED, type Case } from './matpower-case';
import type { Reading } from './reading';

const branchCount = (amount: number) => count(amount, 'branch', 'branches');

/** A name for each row of a matrix, without the spaces that pad it. None unless the case has as many as rows. */
function namesIn(mpc: Case, field: string, rows: number, remarks: string[]): { name?: string }[] {
  const names = mpc.texts(field).map((name) => name.replace(/\s+/g, ' '));
  if (names.length === rows) return names.map((name) => (name ? { name } : {}));
  if (names.length > 0)
    remarks.push(`Left out: ${field}, which has ${count(names.length, 'name')} for ${count(rows, 'row')}.`);
  return [];
}

function busesOf(mpc: Case, bus: Matrix, names: { name?: string }[]): Bus[] {
  const seen = new Set<number>();
  return bus.flatMap(([id, type, pd, qd, gs, bs, , vm, va], row) => {
    if (seen.size === seen.add(id).size) throw mpc.error('bus', row, `gives bus ${id} a second time.`);
    if (![1, 2, 3, ISOLATED].includes(type)) throw mpc.error('bus', row, `has type ${type}. Give 1, 2, 3 or 4.`);
    return type === ISOLATED ? [] : [{ id, ...names.at(row), type: BUS_TYPES[type - 1], pd, qd, gs, bs, vm, va }];
  });
}

/** Ratings A and C, in columns 6 and 8. Zero is none. */
function ratingsOf(mpc: Case, cells: number[], row: number): Pick<Branch, 'limit' | 'emergencyLimit'> {
  const [limit, emergencyLimit] = [6, 8].map((column) => {
    const rating = cells[column - 1];
    if (!(rating >= 0))
      throw mpc.error('branch', row, `has the rating ${rating} in column ${column}. Give MVA, or 0 for none.`);
    return rating > 0 && rating < Infinity ? rating : undefined;
  });
  return { ...(limit && { limit }), ...(emergencyLimit && { emergencyLimit }) };
}

function ratingNotes(branches: Branch[]): string[] {
  const rated = branches.filter(({ limit, emergencyLimit }) => limit ?? emergencyLimit);
  if (rated.length === 0) return ['No branch has a rating, so there are no line limits.'];
  const withoutC = rated.filter(({ emergencyLimit }) => emergencyLimit === undefined).length;
  return [
    `Ratings A and C of ${branchCount(rated.length)} are their limits and emergency limits, with MVA taken as MW.`,
    ...(withoutC > 0
      ? [`Rating C is 0 on ${branchCount(withoutC)}, so rating A holds there after an outage too.`]
      : []),
  ];
}

/** What only a full import keeps. */
function fullOnlyNotes(mpc: Case, branch: Matrix): string[] {
  const rated = branch.filter((cells) => cells[5] > 0 || cells[7] > 0).length;
  const out = branch.filter((cells) => cells[10] <= 0).length;
  const parts = [
    rated > 0 && `the line limits of ${branchCount(rated)}`,
    out > 0 && `${branchCount(out)} out of service`,
    mpc.texts('bus_name').length > 0 && 'the names of the buses',
    mpc.texts('branch_name').length > 0 && 'the names of the branches',
  ].filter((part) => part !== false);
  return parts.length > 0 ? [`Left out, but kept by a full import (--full): ${listed(parts)}.`] : [];
}

export function networkOf(
  mpc: Case,
  bus: Matrix,
  { omissions, notes, remarks, choices: { full, lineLimits = 'normal' } }: Reading,
): { network: BusNetwork } & Pick<Scenario, 'lineLimits'> {
  const [[baseMva] = []] = mpc.table('baseMVA', 1, [1]);
  if (!(baseMva > 0)) throw mpc.error('baseMVA', undefined, 'must be above zero.');
  const buses = busesOf(mpc, bus, full ? namesIn(mpc, 'bus_name', bus.length, remarks) : []);
  const isolated = new Set(bus.flatMap(([id, type]) => (type === ISOLATED ? [id] : [])));
  const branch = mpc.has('branch') ? mpc.table('branch', 11, [1, 2, 3, 4, 5, 9, 10, 11]) : [];
  const names = full ? namesIn(mpc, 'branch_name', branch.length, remarks) : [];
  const branches = branch.flatMap((cells, row): Branch[] => {
    const [from, to, r, x, b, , , , ratio, shift, status] = cells;
    if (isolated.has(from) || isolated.has(to) || (status <= 0 && !full)) return [];
    const more = full && { ...ratingsOf(mpc, cells, row), ...(status <= 0 && { online: false }) };
    return [{ ...names.at(row), from, to, r, x, b, ratio, shift, ...more }];
  });
  const network = { baseMva, buses, branches };
  if (!full) {
    omissions.push(
      ...fullOnlyNotes(
        mpc,
        branch.filter(([from, to]) => !isolated.has(from) && !isolated.has(to)),
      ),
    );
    return { network };
  }
  notes.push(...ratingNotes(branches));
  if (isolated.size > 0)
    remarks.push(
      `Left out: ${count(isolated.size, 'isolated bus', 'isolated buses')} (type 4), with ${branchCount(branch.length - branches.length)}.`,
    );
  return { network, ...(branches.some(({ limit, emergencyLimit }) => limit ?? emergencyLimit) && { lineLimits }) };
}
