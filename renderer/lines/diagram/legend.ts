// The diagram's legend. It is drawn with the diagram's own marks, so it goes into a picture as it is on the screen.
import { BRANCH_STATES } from '../../../core/report/flows';
import { fixed, percent } from '../../../core/text';
import { palette } from '../../components/charts/palette';
import { fontOf, type Pen } from '../../components/charts/picture';
import { along } from './geometry';
import type { Spot } from './graph';
import { drawBranch, drawBus, priceColour } from './marks';
import { THRESHOLDS, type Level, type Prices, type Scene } from './scene';

const ROW_HEIGHT = 20;
const GAP = { text: 5, entry: 12 };
const SAMPLE = { branch: 26, bus: 10, prices: 40 };

/** The same in every period, so that the legend keeps its rows and the diagram above it stays still. */
const PRICES_WIDTH = 330;

const LEVEL_NAMES: Record<Level, string> = {
  light: `Under ${percent(THRESHOLDS.medium)}`,
  medium: `From ${percent(THRESHOLDS.medium)}`,
  heavy: `From ${percent(THRESHOLDS.heavy)}`,
  full: BRANCH_STATES.full,
  over: BRANCH_STATES.over,
  unlimited: 'No limit',
  out: BRANCH_STATES.out,
};

interface Sample {
  width: number;
  draw: (pen: Pen, left: Spot) => void;
}

type Part = string | Sample;

interface Entry {
  /** They stay on one row. */
  parts: Part[];
  /** The room that it is given, in place of its parts' own width. */
  width?: number;
}

const branchSample = (level: Level): Sample => ({
  width: SAMPLE.branch,
  draw(pen, from) {
    const path = [0, 0, 1, 1].map((share) => along(from, [from[0] + SAMPLE.branch, from[1]], share));
    drawBranch(pen, path, { level, direction: 1 }, 0.75);
  },
});

const busSample = (hasUnits: boolean): Sample => ({
  width: SAMPLE.bus,
  draw: (pen, [x, y]) => drawBus(pen, [x + SAMPLE.bus / 2, y], { hasUnits, tint: 0 }, 0.8),
});

/** From one tint to another of the same sign. */
const priceSample = (from: number, to: number): Sample => ({
  width: SAMPLE.prices,
  draw(pen, [x, y]) {
    const gradient = pen.createLinearGradient(x, 0, x + SAMPLE.prices, 0);
    for (const [stop, tint] of [from, to].entries()) gradient.addColorStop(stop, priceColour(tint));
    Object.assign(pen, { fillStyle: gradient, strokeStyle: palette.value.muted, lineWidth: 0.75 });
    pen.fillRect(x, y - 4, SAMPLE.prices, 8);
    pen.strokeRect(x, y - 4, SAMPLE.prices, 8);
  },
});

function priceParts(prices: Prices | null, unit: string): Part[] {
  if (!prices) return ['No prices in this period'];
  const { lowest, energy, highest } = prices;
  const [low, middle, high] = [lowest, energy, highest].map((price) => fixed(price, 2));
  if (low === high) return [`Price ${low} ${unit} at every bus`];
  return [`Price ${low}`, priceSample(-1, -Number.EPSILON), middle, priceSample(0, 1), `${high} ${unit}`];
}

function entriesOf({ branches, prices }: Scene, currency: string): Entry[] {
  const isRare = (level: Level) => level === 'unlimited' || level === 'out';
  const levels = (Object.keys(LEVEL_NAMES) as Level[]).filter(
    (level) => !isRare(level) || branches.some((each) => each.level === level),
  );
  return [
    ...levels.map((level) => ({ parts: [branchSample(level), LEVEL_NAMES[level]] })),
    { parts: [busSample(false), 'Bus'] },
    { parts: [busSample(true), 'With units'] },
    ...(prices === undefined ? [] : [{ parts: priceParts(prices, `${currency}/MWh`), width: PRICES_WIDTH }]),
  ];
}

export interface Legend {
  height: number;
  text: string;
  draw: (pen: Pen) => void;
}

export function legendOf(scene: Scene, currency: string, width: number): Legend {
  const font = fontOf(400, 11);
  const ruler = Object.assign(new OffscreenCanvas(1, 1).getContext('2d') as Pen, { font });
  const widthOf = (part: Part) => (typeof part === 'string' ? ruler.measureText(part) : part).width;
  const entries = entriesOf(scene, currency);
  let [x, y] = [0, ROW_HEIGHT / 2];
  const placed = entries.flatMap(({ parts, width: given }) => {
    const whole = given ?? parts.reduce((total, part) => total + widthOf(part) + GAP.text, -GAP.text);
    if (x > 0 && x + whole > width) [x, y] = [0, y + ROW_HEIGHT];
    let left = x;
    x += whole + GAP.entry;
    return parts.map((part) => {
      const spot: Spot = [left, y];
      left += widthOf(part) + GAP.text;
      return { part, spot };
    });
  });
  return {
    height: y + ROW_HEIGHT / 2,
    text: entries.map(({ parts }) => parts.filter((part) => typeof part === 'string').join(' to ')).join('; '),
    draw(pen) {
      for (const { part, spot } of placed) {
        Object.assign(pen, { font, textAlign: 'left', textBaseline: 'middle', fillStyle: palette.value.muted });
        if (typeof part === 'string') pen.fillText(part, ...spot);
        else part.draw(pen, spot);
      }
    },
  };
}
