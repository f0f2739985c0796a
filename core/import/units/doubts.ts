// The columns of a units table that were not understood: whether each could change the answer, or is beside the point.
import { sum } from '../../math';
import { listed, quoted } from '../../text';
import type { Reading } from '../reading';
import { folded } from '../sheet';
import { isNear, type Grid } from './grid';
import { isFixedCharge, isMoney } from './named-columns';
import { isOfEmission, roleNamed } from './roles';
import { isAvailableIn } from './words';

const anyOf = (...patterns: string[]) => new RegExp(patterns.join('|'));

/** Each is tested against a heading's words, with spaces between them. */
const BESIDE_THE_POINT = anyOf(
  // The AC power flow and dynamics.
  'mvar|\\bmva\\b|reactive|reativ|^q ?(i|g|gi)? ?(min|max|lim|$)|volt|tensao|\\bkv\\b|^v ?(min|max|g|set)|power factor|fator de potencia|\\bpf\\b|cos ?(phi|φ)',
  'inertia|inercia|damping|droop|reactance|resistance|impedance|\\b[xr]d? p ?u\\b|\\bm?base\\b(?! load)',
  // Reliability, and what a unit has cost or given in the past.
  '\\b(e?ford?|mtt[fr]|mtbf|teif)\\b|(outage|failure|repair) (rate|time)|maint\\w* weeks',
  'capital|capex|invest|overnight|\\blcoe\\b|\\bfom\\b|fixed o ?m|decommission|lifetime|life\\b|annual|anual|yearly|\\bwacc\\b|running hours|^starts$',
  // Where it is, whose it is and how old.
  '\\b(lat|lon|lng|latitude|longitude|altitude|elevation|owner|operator|company|year|ano|age|date|built|commission\\w*|staff|employees|head|temperature|mwth)\\b',
  '\\b(id|code|codigo|group|area|region|notes?|comments?|remarks?|obs|description|source|rank|order)$|\\b(load|price|bidding) zone',
  // Results, and what a fuel is made of.
  '^(optimal|solution|result|average|avg|full load)\\b(?!.*heat)|sul(f|ph)ur|\\bash\\b',
);

const COULD_MATTER = anyOf(
  'cost|custo|cout|kost|price|preco|precio|prix|preis|tarif|\\b(bid|offer|oferta|charge|fee|tax|adder|penalty|subsidy|vom|cvu|srmc|inc)',
  '\\b[pg]?(min|max)(im\\w*|gen|load|output|power|cap|up|down|run)?\\b|(min|max)\\d*$|limit|bound|\\bcap|potenc|puissance|leistung|\\bmw|derat|rating|ramp|gradient|zone \\w|zona \\w|forbid|prohib|proib|inflex|\\bmust\\b|fixed',
  'time\\b|tempo|hours?\\b|\\bhrs?\\b|horas?\\b|duration|start|stop|shut|partida|parada|initial|inicial',
  'share|factor|fator|fraction|percent|\\bpct|\\bpu\\b|%|avail|dispon|outage|status|effic|rendim|heat|fuel|consum|\\baux',
  'demand|load|carga|loss|perda|reserv|energ|storage|\\bsoc\\b|inflow|budget|coef|\\bterm\\b|valve|cubic|quad|linear|block|segment|curve',
  '^(number|no|num|n) ?(of )?(units|machines)|^(count|quantity|qty|units|quantidade)$',
  // A letter, as the terms of a formula have.
  '^([a-gk]i?|[a-fkpqxy] ?\\d+|alpha|beta|gamm?a|delta|[α-ω])$',
);

function couldMatter(grid: Grid, column: number, isFull: boolean): boolean {
  const heading = grid.headings[column];
  const words = folded(`${heading.group} ${heading.text.replace(/(?<=[a-z])(?=[A-Z][a-z])/g, ' ')}`)
    .replace(/[^\p{L}\d%]+/gu, ' ')
    .trim();
  const [cells, numbers] = [grid.filledIn(column), grid.numbersOf(column)];
  const parts = (['cost.linear', 'variableCost'] as const).map((role) => grid.numbersOf(grid.roles.indexOf(role)));
  const isCounter = numbers.every((value, k) => value === numbers[0] + k) && numbers[0] <= 1 && numbers.length > 1;
  const hasFigures = numbers.some(Boolean) || cells.some((cell) => /^\W*\d.*\d/.test(cell));
  const hasStates =
    /avail|dispon|status|outage|must|service/.test(words) && cells.every((cell) => isAvailableIn(cell) !== undefined);
  if (!hasFigures && !hasStates) return false;
  if (!heading.text) return !isCounter && numbers.some(Boolean);
  if (BESIDE_THE_POINT.test(words) || isFixedCharge(heading)) return false;
  // Emission bears on the answer only through a price or a cap.
  if (isOfEmission(heading) || /\b(ch4|n2o|vocs?|pm\d*)\b/.test(words))
    return isMoney(heading) || /price|preco|tax|cost|cap\b/.test(words);
  if (
    /^(block|segment|seg|step|band|fuel)( no| type)?$/.test(words) &&
    numbers.every((value) => Number.isInteger(value) && value <= 20)
  )
    return false;
  if (words === 'units') return numbers.some((value) => value > 1);
  // How long a start takes bears on nothing where every unit runs.
  if (/(start|notif|lead|partida).*(time|tempo)/.test(words)) return isFull;
  if (/total|srmc/.test(words) && numbers.every((value, k) => isNear(value, sum(parts.map((part) => part[k])))))
    return false;
  if (roleNamed(heading)?.role === 'name' || /^(pg|p|output|dispatch|generation|mw inj)( mw)?$/.test(words))
    return false;
  // A nameplate rating that is nowhere below the maximum limits nothing, and one unit in each row multiplies nothing.
  const maxima = grid.numbersOf(grid.roles.indexOf('pMax'));
  const isRating = /nameplate|rating|install|instal|rated|nominal|gross/.test(words) && grid.roles.includes('pMax');
  if (isRating && numbers.every((value, k) => value >= maxima[k])) return false;
  if (/units|count|quant|qty|factor/.test(words) && numbers.every((value) => value === 1)) return false;
  const areShares = numbers.every((value) => value >= 0 && value <= 1) && !numbers.every(Number.isInteger);
  return areShares || isMoney(heading) || /^[kmg]w/.test(heading.unit) || COULD_MATTER.test(words);
}

/** Says which columns were not used, and asks about those that could change the answer. Returns these. */
export function doubtfulColumns(grid: Grid, reading: Reading): number[] {
  const named = (columns: number[], most: number) =>
    listed(
      columns.map((k) => (grid.headings[k].text ? quoted(grid.headings[k].text) : `column ${k + 1}`)),
      'and',
      most,
    );
  const unused = [...grid.headings.keys()].filter((k) => (grid.roles[k] ?? '-') === '-' && grid.filledIn(k).length > 0);
  const doubtful = unused.filter(
    (column) => grid.roles[column] === undefined && couldMatter(grid, column, reading.choices.full === true),
  );
  const charges = unused.filter((column) => isFixedCharge(grid.headings[column]));
  const rest = unused.filter((column) => !doubtful.includes(column) && !charges.includes(column));
  if (charges.length > 0)
    reading.notes.push(
      `Paid for capacity or by the year, however the units run, and so not used: ${named(charges, 6)}.`,
    );
  if (rest.length > 0 && rest.length < grid.headings.length) reading.remarks.push(`Not used: ${named(rest, 12)}.`);
  if (doubtful.length === 0) return [];
  const [were, each] = doubtful.length > 1 ? ['were', 'each'] : ['was', 'it'];
  reading.settle(
    'otherColumns',
    `${named(doubtful, 12)} ${were} not understood, and could change the answer. What does ${each} hold?`,
  );
  if (reading.choices.otherColumns) reading.omissions.push(`Left out as you chose: ${named(doubtful, 12)}.`);
  return doubtful;
}
