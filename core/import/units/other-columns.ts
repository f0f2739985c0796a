// The columns of a units table that hold no field of a unit as it stands.
import { COMMITMENT_HEADING, HOURS, START } from '../../model/fields/commitment';
import { headed, MEASURES, type Dimension } from '../../model/fields/definition';

export interface Column {
  label: string;
  /** Where the window's picker lists it. */
  group: string;
  /** As in the table of fields. */
  headings: string[];
  isOwn?: boolean;
  /** Whether only a full import reads it. */
  isPlanning?: boolean;
  /** Absent for a column of text. */
  dimension?: Dimension;
  /** The fields that it sets in an update, even where its cell is blank. */
  sets?: string[];
}

export const PLAIN: Dimension = { mw: 0 };

export const GROUPS = {
  unit: 'Unit',
  limits: 'Limits and state',
  cost: 'Cost',
  heat: 'Heat and fuel',
  emission: 'Emission',
  commitment: 'Commitment',
  storage: 'Storage and energy',
  network: 'Network',
};

const inGroup =
  (group: string, rest: Partial<Column> = {}) =>
  (label: string, dimension: Dimension | undefined, ...headings: string[]): Column => ({
    label,
    group,
    headings,
    dimension,
    ...rest,
  });
const limit = inGroup(GROUPS.limits);
const cost = inGroup(GROUPS.cost, { sets: ['cost'] });
const heat = inGroup(GROUPS.heat, { sets: ['cost'] });
const start = inGroup(GROUPS.commitment, { isPlanning: true, sets: ['commitment.startCosts'] });
const state = inGroup(GROUPS.commitment, { isPlanning: true });
const storage = inGroup(GROUPS.storage, { isPlanning: true });
const emission = inGroup(GROUPS.emission, { isPlanning: true });

const [HOT, WARM, COLD] = ['(hot|quente)', '(warm|intermediate|morna)', '(cold|fri[ao])'];

/** The words of a heading about a hot, warm or cold start, in their usual orders. */
const ofStart = (warmth: string, what: string) =>
  `${warmth}${START}?${what}|${START}${warmth}${what}|(${START}${what}|${what}(de)?${START})(a)?${warmth}(hr)?`;
const startCost = (warmth: string) => `${ofStart(warmth, '(costs?|custo)')}|${warmth}${START}`;
const startHeat = (warmth: string) => ofStart(warmth, '(heat|fuel)');
const startHours = (warmth: string) => ofStart(warmth, `(?=[thpd])${HOURS}`);

export const OTHER_COLUMNS = {
  '-': inGroup(GROUPS.unit)('Not used', undefined),
  ramp: {
    ...limit(
      'Ramp, both ways',
      MEASURES['MW/h'],
      '(taxade)?rampa?(rate|limit)?',
      '(max|hourly)?ramp(ing)?(rates?|limits?|capability)?',
    ),
    sets: ['ramp.up', 'ramp.down'],
  },
  zoneEdge: {
    ...limit(
      'Zone edge',
      MEASURES.MW,
      '(prohibited|operating)*(zones?|zonas?|poz|pz|z)(proibidas?)?\\d*(min|max|lo|hi|l$|u$|low|high|upper|from|to|start|end|inf|sup|inicio|fim|de|ate).*',
    ),
    sets: ['zones'],
  },
  availability: {
    ...limit('Availability: yes, no, MW or a share', MEASURES.MW, 'availability|avail|disponibilidade|pmaxpu'),
    sets: ['online'],
  },
  outage: {
    ...limit(
      'Out of service',
      undefined,
      '(on|in)?(outage|maintenance)|out(ofservice)?|offline|unavailable|indisponivel|(em)?manutencao|retired|decommissioned|mothballed|desativad[ao]',
    ),
    sets: ['online'],
  },

  cubic: cost('Cubic cost', { mw: -3 }, '(cost|custo|coef+|termo?)*(cub|cubic[ao]?)(cost|coef(ficient|f)?|term)*'),
  formula: cost('Cost formula', undefined),
  offerMw: cost('Block or point: MW', MEASURES.MW),
  offerPrice: cost('Block: price per MWh', MEASURES['¤/MWh']),
  offerCost: cost('Point: total cost per hour', MEASURES['¤/h']),
  minimumCost: cost(
    'Cost at the minimum',
    MEASURES['¤/h'],
    'min(imum)?(load|gen|generation)cost|costatp?min(imum)?(load)?',
  ),
  variableCost: cost(
    'Variable cost, besides fuel',
    MEASURES['¤/MWh'],
    'vom|variable(om)?(cost)?|omcost|(custo|om)variavel',
    '(nonfuel)?var(iable)?(om|oandm|opex)(costs?|charge)?|vom(cost|charge)|varcost',
  ),

  fuelPrice: {
    ...heat('Fuel price', PLAIN, 'fuel(price|cost)|(preco|custo)(do|de)?combustivel', '(gas|coal|oil)price|pricefuel'),
    sets: [],
  },
  heatRate: heat(
    'Heat rate',
    PLAIN,
    'heatrate|hr|consumoespecifico',
    '(average|avg|net|fullload|incremental|incr?)heatrate|heatrateincr',
  ),
  efficiency: heat(
    'Efficiency',
    PLAIN,
    '(thermal|net|electrical|electric|el)?(efficiency|eff|eficiencia|rendimento)(termic[ao]|lhv|hhv)?',
  ),
  heatShare: heat('Heat curve: share of maximum', PLAIN, 'outputpct\\d+'),
  heatAverage: heat('Heat curve: average rate', PLAIN, 'hravg0?'),
  heatIncrement: heat('Heat curve: incremental rate', PLAIN, 'hrincr\\d+'),
  fuelEmission: emission('CO₂ per unit of fuel', PLAIN),
  outputEmission: emission('CO₂ per MWh', PLAIN),

  commitment: { ...headed(COMMITMENT_HEADING, 'committable|commit(ment)?').import, group: GROUPS.commitment },
  mustRun: {
    ...state('Must run', undefined, 'mustrun(unit|flag)?|mr|inflexivel|alwayson'),
    sets: ['commitment.mustRun'],
  },
  initialState: state(
    'Initial state: on, off or signed hours',
    undefined,
    `(initial|init?)(status|state|stat|condition|on|onoff|(?=[th]))${HOURS}|(estado|status|condicao)inicial|hoursonoff|hoursonoroff|unitont0|u0`,
  ),
  hoursOn: state(
    'Hours on so far',
    MEASURES.h,
    'uptimebefore|timeupt0|(initial)?hours(on|up|online)|initial(up|on)(time|hours)',
  ),
  hoursOff: state(
    'Hours off so far',
    MEASURES.h,
    'downtimebefore|timedownt0|(initial)?hours(off|down|offline)|initial(down|off)(time|hours)',
  ),
  startCost: start(
    'Start cost',
    MEASURES['¤'],
    `(nonfuel|fixed)?${START}(costs?|price)|(custo|cost)(de)?${START}|startup|suc`,
  ),
  hotStartCost: start('Start cost: hot', MEASURES['¤'], `${startCost(HOT)}|hsc|hc|hcost`),
  warmStartCost: start('Start cost: warm', MEASURES['¤'], startCost(WARM)),
  coldStartCost: start('Start cost: cold', MEASURES['¤'], `${startCost(COLD)}|csc|ccost`),
  startHeat: start('Start fuel', PLAIN, `${START}(heat|fuel)`),
  hotStartHeat: start('Start fuel: hot', PLAIN, startHeat(HOT)),
  warmStartHeat: start('Start fuel: warm', PLAIN, startHeat(WARM)),
  coldStartHeat: start('Start fuel: cold', PLAIN, startHeat(COLD)),
  hotStartHours: start('Hours off for a hot start', MEASURES.h, startHours(HOT)),
  warmStartHours: start('Hours off for a warm start', MEASURES.h, startHours(WARM)),
  coldStartHours: start('Hours off for a cold start', MEASURES.h, `${startHours(COLD)}|cs(h|hr|hrs|t)|tcold|chour`),

  storageHours: storage(
    'Storage: hours at full output',
    MEASURES.h,
    `(storage|discharge)?duration${HOURS}|maxhours|storagehours`,
  ),
  chargeMax: storage(
    'Storage: max charge',
    MEASURES.MW,
    '(max)?(pump(ing)?|charg(e|ing))(load|power|rate|capacity|max|limit)+|max(charge|pump(ing)?)',
  ),
  roundTrip: storage(
    'Storage: round-trip efficiency',
    PLAIN,
    '(storage)?(roundtrip|cycle)(efficiency|eff)?|rte|storageefficiency',
  ),
} satisfies Record<string, Column>;
