// Which unit is in each row of a grid that is searched, filtered or sorted.
import type { Ref } from 'vue';
import { folded } from '../../core/import/sheet';
import type { Draft, DraftUnit } from '../../core/model/scenario';
import { useRows, type RowFilter, type Rows } from '../components/grid/rows';
import { entryOf } from './cells';

export type UnitFilter = RowFilter<DraftUnit>;
export type UnitRows = Rows<DraftUnit>;

function finder(search: string) {
  const words = search.split(' ').filter(Boolean);
  return ({ name, kind = 'thermal', fuel = '', plant = '' }: DraftUnit) =>
    words.every((word) => folded([name, kind, fuel, plant].join(' ')).includes(word));
}

export const useUnitRows = (
  draft: Readonly<Ref<Draft>>,
  scope?: Readonly<Ref<UnitFilter['passes'] | undefined>>,
): UnitRows =>
  useRows({
    noun: 'unit',
    items: () => draft.value.units,
    finder,
    entryOf: (unit, field) => entryOf(draft.value, unit, field),
    scope,
  });
