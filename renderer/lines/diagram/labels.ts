// The diagram's text. The most urgent is placed first, and what finds no room waits for a closer zoom.
import { clamp } from '../../../core/math';
import { fixed, shortened } from '../../../core/text';
import { palette } from '../../components/charts/palette';
import { fontOf, type Pen } from '../../components/charts/picture';
import { along, middleOf, type Geometry, type Size } from './geometry';
import { distance, type Item, type Spot } from './graph';
import { BUS_RADIUS } from './marks';
import { isCritical, type BranchMark, type Scene } from './scene';

const LINE_HEIGHT = 13;
const MAX_LETTERS = 18;
/** The spacing, in pixels, from which each kind of text is worth its clutter. */
const SHOWN_FROM = { unitBuses: 24, buses: 34, prices: 64, loadings: 84 };
const SIDES = 8;
const ARROW_RADIUS = 4;

interface Label {
  /** What it names. */
  at: Spot;
  lines: string[];
  colour: string;
  isBold: boolean;
  /** It may cover buses, where it finds no other room. */
  isUrgent: boolean;
  /** Where its middle may go, best first, given half its size. */
  spots: (half: Spot) => Spot[];
}

interface Box {
  middle: Spot;
  half: Spot;
}

const isClear = (box: Box, others: Box[]) =>
  others.every((other) => [0, 1].some((k) => Math.abs(box.middle[k] - other.middle[k]) >= box.half[k] + other.half[k]));

/** How far a box reaches from its middle towards an angle. */
const reachOf = ([x, y]: Spot, angle: number) => x * Math.abs(Math.cos(angle)) + y * Math.abs(Math.sin(angle));

const angleOf = (from: Spot, to: Spot) => Math.atan2(to[1] - from[1], to[0] - from[0]);

function besideBranch(path: Spot[], gap: number): Label['spots'] {
  const [from, to] = [path[0], path[3]];
  // A parallel circuit is labelled only on its outer side: on the other, the label would be read as its neighbour's.
  const outwards = (side: number) => Math.round(distance(middleOf(path, side), along(from, to, 0.5)));
  const sides = [1, -1].filter((side) => outwards(side) >= outwards(-side));
  return (half) => sides.map((side) => middleOf(path, side * (gap + reachOf(half, angleOf(from, to) + Math.PI / 2))));
}

/** On the sides that are furthest from its branches first. */
function besideBus(bus: Spot, neighbours: Spot[], gap: number): Label['spots'] {
  const crowding = (angle: number) => Math.max(-1, ...neighbours.map((to) => Math.cos(angle - angleOf(bus, to))));
  return (half) =>
    Array.from({ length: SIDES }, (_, k) => (2 * Math.PI * k) / SIDES)
      .sort((a, b) => crowding(a) - crowding(b))
      .map((angle) => {
        const away = gap + reachOf(half, angle);
        return [bus[0] + away * Math.cos(angle), bus[1] + away * Math.sin(angle)];
      });
}

/** Only a branch at its limit reads 100%. */
function loadingLabel({ loading, level }: BranchMark): string {
  const share = 100 * Number(loading);
  return `${fixed(share, level !== 'full' && Math.abs(share - 100) < 1 ? 1 : 0)}%`;
}

function* labelsOf({ buses, branches }: Scene, geometry: Geometry, marked: Item[]): Generator<Label> {
  const { spacing, scale, paths } = geometry;
  const { ink, muted, error } = palette.value;
  const isMarked = (kind: Item['kind'], place: number) =>
    marked.some((item) => item.kind === kind && item.place === place);
  const hasRoom = spacing >= SHOWN_FROM.unitBuses;
  const isProminent = (k: number) => isCritical(branches[k]) || isMarked('branch', k);
  const neighbours = new Map(geometry.buses.map((spot): [Spot, Spot[]] => [spot, []]));
  for (const [from, , , to] of paths.values()) {
    neighbours.get(from)?.push(to);
    neighbours.get(to)?.push(from);
  }

  function* ofBranch(
    branch: number,
    text: string,
    colour: string,
    isBold: boolean,
    isUrgent = isBold,
  ): Generator<Label> {
    const path = paths.get(branch);
    if (path)
      yield { at: middleOf(path), lines: [text], colour, isBold, isUrgent, spots: besideBranch(path, 3 + 6 * scale) };
  }
  function* loadings(isWanted: (branch: number) => boolean): Generator<Label> {
    const wanted = [...branches.entries()].filter(([k, { loading }]) => loading !== null && isWanted(k));
    for (const [k, mark] of wanted.sort(([, a], [, b]) => Number(b.loading) - Number(a.loading))) {
      const colour = mark.level === 'over' ? error : isCritical(mark) ? ink : muted;
      // On a small map, the labels of many lines at their limits would hide the lines.
      const isUrgent = mark.level === 'over' || isMarked('branch', k) || (mark.level === 'full' && hasRoom);
      yield* ofBranch(k, loadingLabel(mark), colour, isProminent(k), isUrgent);
    }
  }
  function* names(isWanted: (bus: number) => boolean): Generator<Label> {
    for (const [k, { label, price }] of buses.entries()) {
      if (!isWanted(k)) continue;
      const lines = [shortened(label, MAX_LETTERS)];
      if (price !== null && spacing >= SHOWN_FROM.prices) lines.push(fixed(price, 2));
      const spot = geometry.buses[k];
      const spots = besideBus(
        spot,
        neighbours.get(spot) ?? [],
        1.3 * BUS_RADIUS * scale + (isMarked('bus', k) ? 7 : 2),
      );
      const isOwn = isMarked('bus', k);
      yield { at: spot, lines, colour: ink, isBold: isOwn || spacing >= SHOWN_FROM.prices, isUrgent: isOwn, spots };
    }
  }

  const lost = marked.flatMap(({ kind, place }) => (kind === 'branch' ? (branches[place].outage ?? []) : []));
  yield* names((k) => isMarked('bus', k));
  for (const branch of new Set(lost)) yield* ofBranch(branch, 'Outage', ink, true);
  yield* loadings(isProminent);
  if (hasRoom) yield* names((k) => buses[k].hasUnits && !isMarked('bus', k));
  if (spacing >= SHOWN_FROM.buses) yield* names((k) => !buses[k].hasUnits && !isMarked('bus', k));
  if (spacing >= SHOWN_FROM.loadings) yield* loadings((k) => !isProminent(k));
}

export function drawLabels(pen: Pen, size: Size, scene: Scene, geometry: Geometry, marked: Item[]): void {
  const isInside = ({ middle: [x, y], half: [dx, dy] }: Box) =>
    x >= dx && y >= dy && x + dx <= size.width && y + dy <= size.height;
  const movedInside = ({ middle: [x, y], half }: Box): Box => ({
    middle: [clamp(x, half[0], size.width - half[0]), clamp(y, half[1], size.height - half[1])],
    half,
  });
  const { buses, paths, scale, spacing } = geometry;
  const boxOf = (middle: Spot, radius: number): Box => ({ middle, half: [radius * scale, radius * scale] });
  // A label on another branch's arrow would be read as that one's.
  const arrows = [...paths].filter(([k]) => spacing >= SHOWN_FROM.prices || isCritical(scene.branches[k]));
  const marks = [
    ...buses.map((spot) => boxOf(spot, BUS_RADIUS)),
    ...arrows.map(([, path]) => boxOf(middleOf(path), ARROW_RADIUS)),
  ].filter(isInside);
  const taken: Box[] = [];
  const [plain, bold] = [fontOf(400, 11), fontOf(600, 11)];
  Object.assign(pen, { textAlign: 'center', textBaseline: 'middle', lineWidth: 3, strokeStyle: palette.value.surface });

  for (const { at, lines, colour, isBold, isUrgent, spots } of labelsOf(scene, geometry, marked)) {
    if (!isInside({ middle: at, half: [0, 0] })) continue;
    pen.font = isBold ? bold : plain;
    const half: Spot = [
      Math.max(...lines.map((line) => pen.measureText(line).width)) / 2 + 1,
      (lines.length * LINE_HEIGHT) / 2,
    ];
    const boxes = spots(half).map((middle) => ({ middle, half }));
    const free = [...boxes.filter(isInside), ...(isUrgent ? boxes.map(movedInside) : [])].filter((each) =>
      isClear(each, taken),
    );
    const box = free.find((each) => isClear(each, marks)) ?? (isUrgent ? free.at(0) : undefined);
    if (!box) continue;
    taken.push(box);
    for (const [k, line] of lines.entries()) {
      const [x, y] = [box.middle[0], box.middle[1] - half[1] + (k + 0.5) * LINE_HEIGHT];
      if (k > 0) pen.font = plain;
      pen.fillStyle = colour;
      pen.strokeText(line, x, y);
      pen.fillText(line, x, y);
    }
  }
}
