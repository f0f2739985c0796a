// What a column of a units table can hold, and which of those a heading names.
import { FIELDS } from '../../model/fields';
import type { Measure } from '../measure';
import type { Heading } from '../sheet';

/** A role with a dot is the path of a unit's field. */
export const ROLES = {
  name: 'Name',
  kind: 'Kind',
  online: 'Online',
  pMin: 'Minimum',
  pMax: 'Maximum',
  capacity: FIELDS.capacity.label,
  'cost.quadratic': 'Quadratic cost',
  'cost.linear': 'Linear cost',
  'cost.constant': 'Constant cost',
  'cost.valve.amplitude': 'Valve ripple',
  'cost.valve.frequency': 'Valve frequency',
  'cost.segments': 'Fuel segments',
  'cost.points': 'Cost points',
  'ramp.initial': 'Initial output',
  'ramp.up': 'Ramp up',
  'ramp.down': 'Ramp down',
  ramp: 'Ramp, both ways',
  zones: 'Zones, as text',
  zoneEdge: 'Zone edge',
  reserveMax: FIELDS.reserveMax.label,
  fuelPrice: 'Fuel price',
  heatRate: 'Heat rate',
  heatShare: 'Heat curve: share of maximum',
  heatAverage: 'Heat curve: average rate',
  heatIncrement: 'Heat curve: incremental rate',
  variableCost: 'Variable cost, besides fuel',
  'emission.quadratic': 'Emission: quadratic',
  'emission.linear': 'Emission: linear',
  'emission.constant': 'Emission: constant',
  'emission.expScale': 'Emission: exp. scale',
  'emission.expRate': 'Emission: exp. rate',
  'terminal.bus': 'Bus',
  '-': 'Not used',
} as const;
export type Role = keyof typeof ROLES;

/** Several columns may have one of these. */
export const REPEATABLE: Role[] = ['zones', 'zoneEdge', 'heatShare', 'heatIncrement', '-'];

const POWER =
  '(p|pg|pi|pgi|gen|output|power|active|real|potencia|pot|geracao|generation|limits?|limites?|capacity|capacidade|mw|de|i)*';
const whole = (pattern: string) => new RegExp(`^(${pattern})$`);
const term = (words: string) =>
  whole(
    `(fuel|cost|custo|coef(ficient|iciente|f)?|termo?)*(${words})(fuel|cost|custo|coef(ficient|iciente|f)?|termo?)*`,
  );
const RAMP = '(ramp(ing)?|rampa|rate|taxa|limit|max|de)+';

/** In order of preference where several columns name one role. */
const NAMES: [Role, RegExp][] = [
  ['name', whole('name|nome|(unit|gen|generator|plant)name|nomeda(unidade|usina)|genuid|uid')],
  [
    'name',
    whole(
      '(generating|generation|thermal)?(units?|generators?|gen|plant|station)(id|no|nr|number|code)?|unidades?(geradora)?|gerador(es)?|usina|maquina|ug|id',
    ),
  ],
  ['name', whole('no|n|nr|num|number|numero|i|index|sno|slno')],
  ['kind', whole('kind|(unit)?type|tipo|technology|fonte')],
  ['kind', whole('fuel(type)?|combustivel|category')],
  ['online', whole('online|status|on|inservice|available|ligad[ao]|estado|situacao|disponivel|emoperacao')],
  ['pMin', whole(`${POWER}(min|minimum|minim[ao]|lower|inferior)(stable)?(load|level)?${POWER}|lb`)],
  [
    'pMax',
    whole(
      `${POWER}(max|maximum|maxim[ao]|upper|superior)${POWER}|ub|rating|potencia(instalada|nominal)|installedcapacity`,
    ),
  ],
  ['capacity', whole('deratedto|derating|capacity|capacidade|availablecapacity')],
  ['cost.quadratic', term('quad|quadratic[ao]?|squared?')],
  ['cost.linear', term('lin|linear|marginal|incremental|cvu')],
  ['cost.constant', term('const|constante?|fixed|fixo|noload|independente')],
  ['cost.valve.amplitude', whole('(cost)?(valve(point)?)?(ripple|amplitude|amp)')],
  ['cost.valve.frequency', whole('(cost)?(valve(point)?)?(frequency|frequencia|freq)')],
  ['cost.segments', whole('(fuel|cost)?segments')],
  ['cost.points', whole('(cost)?points')],
  ['ramp.initial', whole(`p(i|g|gi)?[0o]|${POWER}(ramp)?(initial|inicial|init|ini|prev|previous|anterior)${POWER}`)],
  ['ramp.up', whole(`(ur|ru|rup|upr)i?|${RAMP}(up|subida|tomada|acrescimo)(rate|limit)*|up${RAMP}|subida`)],
  [
    'ramp.down',
    whole(`(dr|rd|rdn|dnr)i?|${RAMP}(down|dn|descida|reducao|decrescimo)(rate|limit)*|down${RAMP}|descida`),
  ],
  ['ramp', whole('(taxade)?rampa?(rate|limit)?')],
  [
    'zoneEdge',
    /^(prohibited|operating)*(zones?|zonas?|poz|pz|z)(proibidas?)?\d*(min|max|lo|hi|l$|u$|low|high|upper|from|to|start|end|inf|sup|inicio|fim|de|ate)/,
  ],
  ['zones', whole('(prohibited|forbidden|operating|operation)*(zones?|zonas?|poz|pz)(de|operacao|proibidas?)*\\d*')],
  ['reserveMax', whole('(most|max|maximum)reserve|reserve(max|maximum|limit)|reservamax(ima)?')],
  ['fuelPrice', whole('fuel(price|cost)|(preco|custo)(do|de)?combustivel')],
  ['heatRate', whole('heatrate|hr|consumoespecifico')],
  ['heatShare', whole('outputpct\\d+')],
  ['heatAverage', whole('hravg0?')],
  ['heatIncrement', whole('hrincr\\d+')],
  ['variableCost', whole('vom|variable(om)?(cost)?|omcost|(custo|om)variavel')],
  ['emission.expScale', whole('(emission)?expscale')],
  ['emission.expRate', whole('(emission)?exprate')],
  ['terminal.bus', whole('(terminal)?bus(id|no|number)?|barra')],
];

const GREEK = { α: 'alpha', β: 'beta', γ: 'gamma', δ: 'delta', η: 'eta', ξ: 'xi', ζ: 'zeta', λ: 'lambda' };
const EMISSION = /emission|emiss(ao|oes)|nox|co2|so2/g;

/** Letters and digits alone. */
export const keyOf = (text: string): string =>
  text.replace(/[αβγδηξζλ]/g, (letter) => GREEK[letter as keyof typeof GREEK]).replace(/[^a-z0-9]/g, '');

export const isOfEmission = ({ name, group, unit }: Heading): boolean =>
  `${group} ${name}`.search(EMISSION) >= 0 || /^(t|tons?|kg|lbs?)\//.test(unit);

export const withoutEmission = (key: string): string => key.replace(EMISSION, '');

/** The role that a heading names, with its rank among the ways to name it. */
export function roleNamed(heading: Heading): { role: Role; rank: number } | undefined {
  const { name, group, unit, text } = heading;
  if (/var/.test(unit) || /reactive|reativ/.test(name) || (/reactive|reativ/.test(group) && !/^p/.test(name)))
    return undefined;
  if (text === '#') return { role: 'name', rank: 2 };
  const title = keyOf(group.replace(/[([].*[)\]]/, ''));
  const own = withoutEmission(keyOf(name));
  // "Min" means one thing under "Output" and another under "Zone 1" or "Up time".
  const keys =
    /^(min|max|up|down)\w{0,4}$/.test(own) && /zon|poz|ramp|time|tempo|volt|tens/.test(title)
      ? [title + own]
      : [own, title + own];
  for (const key of keys) {
    const rank = NAMES.findIndex(([, pattern]) => pattern.test(key));
    if (rank < 0) continue;
    const [role] = NAMES[rank];
    const isTerm = /^cost\.(quadratic|linear|constant)/.test(role);
    return { role: isTerm && isOfEmission(heading) ? (role.replace('cost', 'emission') as Role) : role, rank };
  }
  return undefined;
}

export const isPower = (role: Role): boolean => /^(pM|capacity|ramp|zone|reserve)/.test(role);

/** What a column's numbers are multiplied by to be in MW and hours. A percentage is of the unit's maximum. */
export function factorOf(role: Role, { multiple, size, hours, isPercent }: Measure, pMax: number): number {
  if (/quadratic/.test(role)) return multiple / size ** 2;
  if (/linear|variableCost|frequency|expRate/.test(role)) return multiple / size;
  if (!isPower(role)) return multiple;
  return (multiple * (isPercent ? pMax / 100 : size)) / (role.startsWith('ramp') ? hours : 1);
}
