// Giving a unit a heat curve in the place of its cost curve, and taking it away.
import { costWithFuel, fuelOf, heatFromCost, meanPrice, straightTerms } from '../../core/model/fuel-edits';
import type { DraftUnit } from '../../core/model/scenario';
import { dataIn } from '../../core/model/unit-data';
import { brief } from '../../core/text';
import { useConsent } from '../stores/consent';
import { useEditor } from '../stores/editor';

export function useHeatSwitch() {
  const consent = useConsent();
  const editor = useEditor();

  function priceText(unit: DraftUnit): string {
    const { name, price, unit: measure } = fuelOf(editor.draft, unit) ?? {};
    const amount = `${brief(meanPrice(price) ?? 0)} ${editor.currency}${measure ? `/${measure}` : ''}`;
    return `the ${Array.isArray(price) ? 'mean ' : ''}price of ${name}, ${amount}`;
  }

  function turnOn(index: number) {
    const unit = editor.draft.units[index];
    const heat = heatFromCost(editor.draft, unit);
    const data = dataIn([unit], 'cost');
    const change = (curves: Partial<DraftUnit>) => () =>
      editor.edit(({ draft }) => Object.assign(draft.units[index], curves));
    if (heat && data)
      consent.ask(
        `The cost curve of ${unit.name} becomes the heat curve that costs the same at ${priceText(unit)}.`,
        change({ heat, cost: {} }),
        'Convert',
      );
    else if (straightTerms(unit.cost)) change({ heat: {} })();
    else
      consent.ask(
        `A heat curve takes the place of the cost curve, so this removes ${data ?? 'that'}. To convert it instead, first give the unit a fuel that has a price.`,
        change({ heat: {}, cost: {} }),
      );
  }

  function turnOff(index: number) {
    const unit = editor.draft.units[index];
    const data = dataIn([unit], 'heat');
    const cost = data ? costWithFuel(editor.draft, unit) : undefined;
    const text = cost
      ? `The heat curve of ${unit.name} becomes a cost curve at ${priceText(unit)}. The fuel's price and emission then do not count for it.`
      : data && `This removes ${data}.`;
    const change = () =>
      editor.edit(({ draft }) => {
        delete draft.units[index].heat;
        if (cost) draft.units[index].cost = cost;
      });
    consent.ask(text, change, cost ? 'Convert' : 'Remove');
  }

  return (index: number, isOn: boolean) => (isOn ? turnOn(index) : turnOff(index));
}
