// The fields of a unit, in the order of their columns. docs/file-formats.md gives each field's meaning.
import { COMMITMENT_FIELDS } from './commitment';
import { SEGMENT_FIELDS, TERM_FIELDS } from './cost';
import { headed, inGroup, REQUIRED, whenUsed, type FieldTable } from './definition';
import { HEAT_FIELDS } from './fuel';
import { STORAGE_FIELDS } from './storage';
import { BOOLEAN, NUMBER, NUMBER_OR_NULL, oneOf, PAIRS, recordsOf, seriesOf, TEXT } from './values';

export const UNIT_KINDS = ['thermal', 'hydro', 'wind', 'solar', 'storage', 'tie'] as const;

/** Storage, a tie and a unit with a heat curve may be written without a cost. */
export function withCost(unit: unknown): unknown {
  const { kind, heat, cost } = (unit ?? {}) as Record<string, unknown>;
  const mayLackCost = kind === 'storage' || kind === 'tie' || heat !== undefined;
  return mayLackCost && cost === undefined ? { ...(unit as object), cost: {} } : unit;
}

const POWER =
  '(p|pg|pi|pgi|gen|output|power|active|real|potencia|pot|geracao|generation|limits?|limites?|capacity|capacidade|mw|de|i)*';
const RAMP = '(ramp(ing)?|rampa|rate|taxa|limit|max|de)+';

export const UNIT_FIELDS = {
  name: {
    label: 'Name',
    unit: null,
    meaning: 'A name that no other unit has',
    type: TEXT,
    absent: REQUIRED,
    import: {
      label: 'Name',
      headings: [
        'name|nome|(unit|gen|generator|plant)name|nomeda(unidade|usina)|genuid|uid',
        '(generating|generation|thermal)?(units?|generators?|gen|plant|station)(id|no|nr|number|code)?|unidades?(geradora)?|gerador(es)?|usina|maquina|ug|id',
        'no|n|nr|num|number|numero|i|index|sno|slno',
        '(resource|asset|station|facility)(name|id)?|duid|bmu(id)?|central',
      ],
    },
    grid: { width: 72 },
    export: 'Name',
  },
  kind: {
    label: 'Kind',
    unit: null,
    meaning: 'Thermal, hydro, wind, solar, storage or a tie line',
    type: oneOf(UNIT_KINDS),
    absent: 'thermal',
    import: {
      label: 'Kind',
      headings: [
        'kind|(unit)?type|tipo|technology|fonte',
        'fuel(type)?|combustivel|category',
        'carrier|tech|tecnologia|(resource|plant|gen|generator|technology)type|primemover|(energy)?source',
      ],
    },
    grid: whenUsed(64),
    export: 'Kind',
  },
  pMin: {
    label: 'Minimum',
    unit: 'MW',
    meaning: 'The least output while the unit runs',
    type: NUMBER,
    absent: REQUIRED,
    import: {
      label: 'Minimum',
      headings: [
        `${POWER}(min|minimum|minim[ao]|lower|inferior)(stable)?(load|level)?${POWER}|lb`,
        `(eco|economic|technical|operating|partload|stable|g|gt)(min|minimum)${POWER}|min(imum|imo)?(tecnico|technical|operating|operativo|eco|economic|cap)(level|limit|point)?|lowerbound|low(sustained|operating)limit|lsl|msl|msg|minecomin|inflexibilidade`,
      ],
    },
    grid: { width: 70 },
    export: 'Minimum',
  },
  pMax: {
    label: 'Maximum',
    unit: 'MW',
    meaning: 'The greatest output',
    type: NUMBER,
    absent: REQUIRED,
    import: {
      label: 'Maximum',
      headings: [
        `${POWER}(max|maximum|maxim[ao]|upper|superior)${POWER}|ub`,
        'rating|potencia(instalada|nominal)|installedcapacity',
        `(eco|economic|technical|operating|net|g|gt)(max|maximum)${POWER}|max(imum)?(operating|eco|economic|cap|net|stable)(level|limit|point)?${POWER}|upperbound|high(sustained|operating)limit|hsl|maxecomax|maxavail`,
      ],
    },
    grid: { width: 72 },
    export: 'Maximum',
  },

  // The three cost forms share one object; validation sees to it that a unit uses only one.
  cost: { label: 'Cost', type: 'group', absent: REQUIRED },
  ...inGroup('cost', TERM_FIELDS),

  ramp: { label: 'Ramp', type: 'group' },
  'ramp.initial': {
    label: 'Initial',
    unit: 'MW',
    meaning: 'The output before the first period, where the ramp starts',
    type: NUMBER,
    absent: 'none',
    import: {
      label: 'Initial output',
      headings: [
        `p(i|g|gi)?[0o]|${POWER}(ramp)?(initial|inicial|init|ini|prev|previous|anterior)${POWER}`,
        `${POWER}(present|current|actual|atual|now|measured|metered|scada|verificada|t0)${POWER}`,
      ],
    },
    grid: { width: 58 },
    export: 'Initial',
  },
  'ramp.up': {
    label: 'Ramp up',
    unit: 'MW/h',
    meaning: 'The fastest rise; blank is unlimited',
    type: NUMBER,
    absent: 'unlimited',
    import: {
      label: 'Ramp up',
      headings: [`(ur|ru|rup|upr)i?|${RAMP}(up|subida|tomada|acrescimo)(rate|limit)*|up${RAMP}|subida`],
    },
    grid: { width: 66 },
    export: 'Ramp up',
  },
  'ramp.down': {
    label: 'Ramp down',
    unit: 'MW/h',
    meaning: 'The fastest fall; blank is unlimited',
    type: NUMBER,
    absent: 'unlimited',
    import: {
      label: 'Ramp down',
      headings: [`(dr|rd|rdn|dnr)i?|${RAMP}(down|dn|descida|reducao|decrescimo)(rate|limit)*|down${RAMP}|descida`],
    },
    grid: { width: 82 },
    export: 'Ramp down',
  },

  online: {
    label: 'Online',
    unit: null,
    meaning: 'Whether the unit is available. An offline unit gives 0 MW and costs nothing',
    type: seriesOf(BOOLEAN, { usual: true }),
    absent: 'yes',
    import: {
      label: 'Online',
      headings: [
        'online|status|on|inservice|available|ligad[ao]|estado|situacao|disponivel|emoperacao',
        '(unit|gen|operating|operational|availability)status|statuscode|active|state|operating|operational|inoperation',
      ],
    },
    grid: { width: 54 },
    export: 'online',
  },
  capacity: {
    label: 'Forecast',
    unit: 'MW',
    meaning: 'The most that the wind, sun or water allows',
    type: seriesOf(NUMBER, { sameAs: 'pMax' }),
    absent: 'none',
    import: {
      label: 'Forecast, or derated to',
      headings: ['deratedto|derating|capacity|capacidade|availablecapacity'],
    },
    grid: null,
    export: 'capacity',
  },
  derating: {
    label: 'Derated to',
    unit: 'MW',
    meaning: 'An upper limit beside the maximum and the forecast. The lowest of the three counts',
    type: seriesOf(NUMBER_OR_NULL, { usual: null }),
    absent: 'none',
    import: null,
    grid: null,
    export: 'derating',
  },
  reserveMax: {
    label: 'Max reserve',
    unit: 'MW',
    meaning: 'The most reserve it can hold; blank is unlimited, or none for wind, solar, storage and ties',
    type: NUMBER,
    absent: 'unlimited',
    import: {
      label: 'Max reserve',
      headings: ['(most|max|maximum)reserve|reserve(max|maximum|limit)|reservamax(ima)?'],
    },
    grid: null,
    export: 'Most reserve',
  },

  terminal: { label: 'Terminal', type: 'group' },
  'terminal.bus': {
    label: 'Bus',
    unit: null,
    meaning: 'The bus of the network that the unit feeds',
    type: NUMBER,
    absent: 'none',
    import: { label: 'Bus', headings: ['(terminal)?bus(id|no|number)?|barra'] },
    grid: { width: 64 },
    export: 'Bus',
  },
  'terminal.mw': {
    label: 'Case output',
    unit: 'MW',
    meaning: "The output in the network's own power flow",
    type: NUMBER,
    absent: '0',
    grid: whenUsed(88),
    ...headed('Case output', 'mwinj'),
  },
  'terminal.mvar': {
    label: 'Reactive',
    unit: 'Mvar',
    meaning: 'The reactive output, at a bus that holds no voltage',
    type: NUMBER,
    absent: '0',
    grid: whenUsed(72),
    ...headed('Case reactive output', 'mvarinj'),
  },
  'terminal.voltage': {
    label: 'Voltage',
    unit: 'pu',
    meaning: 'The voltage that the unit holds at its bus',
    type: NUMBER,
    absent: "the bus's",
    grid: whenUsed(68),
    ...headed('Voltage set point', 'vsetpoint'),
  },

  // The first three go by the headings of the cost terms, with a word for emission beside them.
  emission: { label: 'Emission', type: 'group' },
  'emission.quadratic': {
    label: 'Quadratic',
    unit: '§/MW²h',
    meaning: 'The emission term that multiplies P²',
    type: NUMBER,
    absent: '0',
    import: { label: 'Emission: quadratic', headings: [] },
    grid: { width: 84 },
    export: 'Emission: Quadratic',
  },
  'emission.linear': {
    label: 'Linear',
    unit: '§/MWh',
    meaning: 'The emission term that multiplies P',
    type: NUMBER,
    absent: '0',
    import: { label: 'Emission: linear', headings: [] },
    grid: { width: 76 },
    export: 'Emission: Linear',
  },
  'emission.constant': {
    label: 'Constant',
    unit: '§/h',
    meaning: 'The emission of running at no load',
    type: NUMBER,
    absent: '0',
    import: { label: 'Emission: constant', headings: [] },
    grid: { width: 76 },
    export: 'Emission: Constant',
  },
  'emission.expScale': {
    label: 'Exp. scale',
    unit: '§/h',
    meaning: 'The term is scale × exp(rate × P)',
    type: NUMBER,
    absent: '0',
    import: { label: 'Emission: exp. scale', headings: ['(emission)?expscale'] },
    grid: { width: 80 },
    export: 'Emission: Exp. scale',
  },
  'emission.expRate': {
    label: 'Exp. rate',
    unit: '1/MW',
    meaning: 'The term is scale × exp(rate × P)',
    type: NUMBER,
    absent: '0',
    import: { label: 'Emission: exp. rate', headings: ['(emission)?exprate'] },
    grid: { width: 76 },
    export: 'Emission: Exp. rate',
  },

  zones: {
    label: 'Zones',
    unit: 'MW',
    meaning: 'Prohibited zones: the unit may run at their edges, but not between them',
    type: PAIRS,
    absent: 'none',
    import: {
      label: 'Zones, as text',
      headings: ['(prohibited|forbidden|operating|operation)*(zones?|zonas?|poz|pz)(de|operacao|proibidas?)*\\d*'],
    },
    grid: null,
    export: 'Zones',
  },
  'cost.segments': {
    label: 'Fuel segments',
    unit: null,
    meaning: 'A curve for each range of output',
    type: recordsOf(SEGMENT_FIELDS),
    absent: 'none',
    import: { label: 'Fuel segments', headings: ['(fuel|cost)?segments'] },
    grid: null,
    export: 'Fuel segments',
  },
  'cost.points': {
    label: 'Cost points',
    unit: null,
    meaning: 'Outputs and their total costs, joined by straight lines',
    type: PAIRS,
    absent: 'none',
    import: { label: 'Cost points', headings: ['(cost)?points'] },
    grid: null,
    export: 'Cost points',
  },

  plant: {
    label: 'Plant',
    unit: null,
    meaning: 'A name to group units by',
    type: TEXT,
    absent: 'none',
    grid: whenUsed(56),
    ...headed('Part of plant'),
  },
  fuel: {
    label: 'Fuel',
    unit: null,
    meaning: 'The fuel that its heat curve burns; without one, only a label',
    type: TEXT,
    absent: 'none',
    grid: whenUsed(52),
    ...headed('Burns fuel'),
  },
  heat: { label: 'Heat', type: 'group', keepsEmpty: true },
  ...inGroup('heat', HEAT_FIELDS),
  price: {
    label: 'Price',
    unit: '¤/MWh',
    meaning: 'Paid on top of the cost. A negative output earns it',
    type: seriesOf(NUMBER, { usual: 0 }),
    absent: '0',
    grid: null,
    import: null,
    export: 'price',
  },
  minimum: {
    label: 'Raised minimum',
    unit: 'MW',
    meaning: 'A least output above the minimum. With an equal upper limit it is a fixed schedule',
    type: seriesOf(NUMBER, { sameAs: 'pMin' }),
    absent: 'none',
    grid: null,
    import: null,
    export: 'minimum',
  },
  planned: {
    label: 'Planned output',
    unit: 'MW',
    meaning:
      'Its output in the schedule in force, or none while it is off. Where schedules tie, the nearest to this is kept',
    type: seriesOf(NUMBER_OR_NULL, { usual: null }),
    absent: 'none',
    grid: null,
    import: null,
    export: 'planned',
  },

  energy: { label: 'Energy budget', type: 'group' },
  'energy.min': {
    label: 'Min energy',
    unit: 'MWh',
    meaning: 'The least that it gives over all periods together',
    type: NUMBER,
    absent: 'unlimited',
    grid: whenUsed(80),
    ...headed(
      'Budget: Min energy',
      '(daily)?(min(imum)?(daily)?energy|energymin(imum)?)|esummin|takeorpay|energiaminima',
    ),
  },
  'energy.max': {
    label: 'Max energy',
    unit: 'MWh',
    meaning: 'The most that it gives over all periods together',
    type: NUMBER,
    absent: 'unlimited',
    grid: whenUsed(82),
    ...headed(
      'Budget: Max energy',
      '(daily)?(max(imum)?(daily)?energy|(energy|water)(max(imum)?|limit|budget))|esummax|energiamaxima',
    ),
  },
  storage: { label: 'Storage', type: 'group' },
  ...inGroup('storage', STORAGE_FIELDS),
  commitment: { label: 'Commitment', type: 'group', keepsEmpty: true },
  ...inGroup('commitment', COMMITMENT_FIELDS),
} satisfies FieldTable;
