// Columns whose headings, such as "Cost", "MW" or "From", tell what they hold only beside the table's other columns.
import { quoted } from '../../text';
import type { Reading } from '../reading';
import { isNumber, type Heading } from '../sheet';
import { isFormula } from './formula';
import type { Grid } from './grid';
import { heatIn } from './heat';
import { isFixedCharge, isMoney } from './named-columns';
import { isCost, isHeatRate, isOfEmission, keyOf, ROLES, type Role } from './roles';
import { isStorageWord } from './words';

const COST_WORDS =
  'unit|unitario|energy|energia|generation|generating|geracao|production|producao|operating|operation|operacao|operacional|running|dispatch|despacho|variable|variavel|var|marginal|total|shortrun|bid|offer|oferta|gen|declared|declarado|de|da|of|per|por|mwh';
const PRICE = new RegExp(
  `^((${COST_WORDS})*(costs?|prices?|custos?|precos?|costes?|costo|precio|cout|prix|kosten|preis|tariff|tarifa|charge|bid|offer|oferta)(${COST_WORDS})*|srmc|mc|vc|ecr|cvu.*|grenzkosten)$`,
);
const SIZE_WORDS =
  'net|gross|rated|installed|nameplate|nominal|registered|reg|existing|dependable|summer|winter|unit|plant|total|max|instalada|efetiva|outorgada|fiscalizada|liquida|disponivel';
const SIZE = new RegExp(
  `^((${SIZE_WORDS})*(capacity|cap|size|power|powercapacity|rating|potencia|pot|capacidade|capacidad|puissance|leistung|mw)(${SIZE_WORDS}|mw)*|(${SIZE_WORDS})+(output)?|p(nom|n|inst|rated))$`,
);
const OUTPUT = /^(p|pg|(mw|power|net)?(output|generation|gen)(mw)?|geracao|dispatch|setpoint)$/;
const [LOW, HIGH] = [/^(from|low|de|start|inicio)(mw)?$/, /^(to|high|ate|upto|end|fim)(mw)?$/];

class PlainColumns {
  constructor(
    private readonly grid: Grid,
    private readonly reading: Reading,
  ) {}

  private has(pattern: RegExp): boolean {
    return this.grid.has((role) => pattern.test(role));
  }

  /** The columns without a role that have numbers, and a heading of some kind. */
  private free(test: (key: string, heading: Heading) => boolean): number[] {
    const { grid } = this;
    return grid.columnsOf(undefined).filter((column) => {
      const heading = grid.headings[column];
      const hasNumbers = grid.rows.some((row) => grid.numberAt(row, column) !== undefined);
      return hasNumbers && !isOfEmission(heading) && test(keyOf(heading.name), heading);
    });
  }

  /** Of several that could have the role, none does. */
  private give(role: Role, columns: number[], isSaid = false): void {
    if (columns.length !== 1) return;
    this.grid.roles[columns[0]] = role;
    const { text } = this.grid.headings[columns[0]];
    if (isSaid) this.reading.notes.push(`${quoted(text)} was taken for the ${ROLES[role].label.toLowerCase()}.`);
  }

  /** A fuel's price for each MWh is simply the cost, unless something says how much fuel a MWh takes. */
  private fuelCost(): void {
    const { roles, headings } = this.grid;
    const isPerHeat = (heading: Heading) => heatIn(heading) !== undefined || /wh_?th/.test(heading.unit);
    const burns = this.grid.has(isHeatRate) || headings.some((each, k) => isCost(roles[k]) && heatIn(each));
    if (!roles.includes('fuelPrice'))
      this.give(
        'fuelPrice',
        this.free((key, heading) => (PRICE.test(key) && isPerHeat(heading)) || (key === 'fuel' && isMoney(heading))),
      );
    const [fuel, efficiency] = [roles.indexOf('fuelPrice'), roles.indexOf('efficiency')];
    const isOfOutput = fuel >= 0 && /wh_?el?$/.test(headings[fuel].unit);
    if (isOfOutput && efficiency >= 0) roles[efficiency] = '-';
    const isPerMwh = fuel >= 0 && /wh$/.test(headings[fuel].unit) && !burns;
    if ((isOfOutput || isPerMwh) && !roles.includes('cost.linear')) roles[fuel] = 'cost.linear';
  }

  /** Beside a whole fleet's limits, a share that is available may be a year's, and so is asked about. */
  private availability(): void {
    const { grid } = this;
    const [online, shares] = [grid.roles.indexOf('online'), grid.roles.indexOf('availability')];
    const hasAmounts = (column: number) => grid.numbersOf(column).some((value) => value !== 0 && value !== 1);
    if (online >= 0 && shares < 0 && /avail|dispon/.test(grid.headings[online].name) && hasAmounts(online))
      grid.roles[online] = 'availability';
    const column = grid.roles.indexOf('availability');
    if (column < 0 || !this.has(/^pMax/) || !hasAmounts(column) || keyOf(grid.headings[column].name) === 'pmaxpu')
      return;
    const isShare =
      /%/.test(grid.headings[column].unit + grid.cellsOf(column).join('')) ||
      grid.numbersOf(column).every((value) => value <= 1);
    if (isShare) grid.roles[column] = undefined;
  }

  private cost(): void {
    const { grid } = this;
    const formulas = grid
      .columnsOf(undefined)
      .filter((k) => !isOfEmission(grid.headings[k]) && grid.filledIn(k).some(isFormula));
    const priced = () => this.has(/^(cost\.(linear|segments|points)|offer|formula|heat\.)/);
    if (!priced()) this.give('formula', formulas);
    this.fuelCost();
    if (priced() || (this.has(/^fuelPrice/) && grid.has(isHeatRate))) return;
    const isPerHour = ({ unit }: Heading) => /\/h(r|our|ora)?$/.test(unit);
    const prices = this.free((key, heading) => PRICE.test(key) || /^(r?[$€£]|eur|usd)\/[km]wh$/i.test(heading.text));
    const perEnergy = prices.filter(
      (k) =>
        !isPerHour(grid.headings[k]) &&
        !isFixedCharge(grid.headings[k]) &&
        !/\/(kw|t|start)$/.test(grid.headings[k].unit),
    );
    const stated = perEnergy.filter((k) => /wh/.test(grid.headings[k].unit + grid.headings[k].name));
    this.give('cost.linear', stated.length > 0 ? stated : perEnergy, stated.length === 0);
  }

  /** Without a fuel price, a cost that is given whole has no use for a heat rate. */
  private idleHeatRates(): void {
    const { roles, headings } = this.grid;
    const isWhole = headings.some(
      (each, k) => /^(cost\.linear|formula|offer[PC])/.test(roles[k] ?? '') && !heatIn(each),
    );
    const isVariable = headings.some(({ name }, k) => roles[k] === 'variableCost' && !/o.?m|o and m/.test(name));
    if (roles.includes('fuelPrice') || !(isWhole || isVariable)) return;
    const hasStorage = this.grid.rows.some((row) => this.grid.sheet.rows[row].some(isStorageWord));
    for (const [k, role] of roles.entries()) {
      if (role === 'efficiency' && hasStorage && !roles.includes('roundTrip')) roles[k] = 'roundTrip';
      // A variable cost may or may not have the fuel in it, so that is asked.
      else if (role === 'heatRate' || role === 'efficiency') roles[k] = isWhole ? '-' : undefined;
    }
  }

  /** Rows under one name, each with MW and a price, are its bid blocks. */
  private blocksInRows(): void {
    const { grid } = this;
    const names = grid.cellsOf(grid.roles.indexOf('name'));
    if (!this.has(/^name/) || new Set(names.filter(Boolean)).size === names.length || !this.has(/^cost\.linear/))
      return;
    const sizes = this.free((key) =>
      /^(block|segment|bid|offer|band)*(mw|quantity|qty|size|volume|upto|output)?$/.test(key),
    );
    const inMw = sizes.filter((k) =>
      /mw|quant|qty|size|volume|upto|output/.test(keyOf(grid.headings[k].name) + grid.headings[k].unit),
    );
    if (inMw.length !== 1 || this.has(/^cost\.quadratic/)) return;
    this.give('offerMw', inMw);
    this.give('offerPrice', grid.columnsOf('cost.linear'));
  }

  private limits(title: string): void {
    const { grid } = this;
    const hasCost = grid.has(isCost);
    const [low, high] = [LOW, HIGH].map((pattern) => this.free((key) => pattern.test(key)));
    if (low.length === 1 && high.length === 1 && !(hasCost && this.has(/^pM/))) {
      this.give(hasCost ? 'pMin' : 'zoneEdge', low, !hasCost);
      this.give(hasCost ? 'pMax' : 'zoneEdge', high, !hasCost);
    }
    if (!hasCost && !this.has(/^zone/) && /\b(zones?|zonas?|poz)\b|prohibited|proibid/.test(title))
      for (const role of ['pMin', 'pMax'] as const) this.give('zoneEdge', grid.columnsOf(role), true);
    const isPresent = /present|current|actual|atual|now|scada|initial|outputs/.test(title);
    if (!hasCost && !this.has(/^(pM|ramp\.initial)/))
      this.give(
        'ramp.initial',
        this.free((key) => OUTPUT.test(key) || (isPresent && /^(mw|power)$/.test(key))),
        true,
      );
    const isSize = (key: string, { unit }: Heading) =>
      SIZE.test(key) && !/wh/.test(unit) && (hasCost || !/^(mw|power)$/.test(key));
    if (!this.has(/^pMax/)) this.give('pMax', this.free(isSize));
  }

  /** A plant beside the units' own names, a fuel beside or in place of a kind, and the energy of storage. */
  private planning(): void {
    const { grid } = this;
    const texts = (pattern: RegExp) =>
      [...grid.headings.keys()].filter((k) => pattern.test(keyOf(grid.headings[k].name)) && grid.roles[k] !== 'name');
    const [plant] = texts(/^(power)?(plant|station|usina|central|facility|site)(name)?$|^nomedausina$/);
    if (plant >= 0 && !this.has(/^plant/)) grid.roles[plant] = 'plant';
    const [fuel] = texts(/^(primary)?(fuel(type|name)?|combustivel|carrier)$/).filter(
      (k) => !isCost(grid.roles[k]) && grid.roles[k] !== 'fuelPrice',
    );
    const isFuel = fuel >= 0 && !grid.filledIn(fuel).every(isNumber) && !this.has(/^fuel$/);
    if (isFuel && (this.reading.choices.full || grid.roles[fuel] !== 'kind')) grid.roles[fuel] = 'fuel';
    const hasStorage = grid.rows.some(
      (row) => grid.sheet.rows[row].some(isStorageWord) || (grid.numberAt(row, grid.roles.indexOf('pMin')) ?? 0) < 0,
    );
    if (hasStorage && !this.has(/^storage\.energyMax/))
      this.give(
        'storage.energyMax',
        this.free(
          (key, { unit }) => key === 'mwh' || (/^(energy|energia|size)$/.test(key) && /^([kmg]wh)?$/.test(unit)),
        ),
      );
  }

  assign(title: string): void {
    this.cost();
    this.idleHeatRates();
    this.blocksInRows();
    this.limits(title);
    this.availability();
    this.planning();
  }
}

/** Gives roles in place. The title has the names of the sheet and the file in it. */
export const assignPlain = (grid: Grid, title: string, reading: Reading): void =>
  new PlainColumns(grid, reading).assign(title);
