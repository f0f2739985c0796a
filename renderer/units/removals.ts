// No edit takes a unit's commitment or storage data away before the operator has read what goes.
import type { DraftUnit } from '../../core/model/scenario';
import { dataIn } from '../../core/model/unit-data';

/** What is lost between units and the same units after an edit, as a sentence. */
export function lossBy(before: DraftUnit[], after: DraftUnit[]): string | undefined {
  const lost = (['commitment', 'storage'] as const).flatMap((group) => {
    const losing = before.filter((unit, i) => unit[group] && !after[i][group]);
    return dataIn(losing, group) ?? [];
  });
  return lost.length > 0 ? `This removes ${lost.join(', and ')}.` : undefined;
}
