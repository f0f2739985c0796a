// What a heading says of the quantity below it.
import { headingPattern, SCENARIO_FIELDS, type Field } from '../../model/fields';
import { isMeasure, plainHeading, type Heading } from '../sheet';
import { wordsOf } from './time-columns';

const BRACKETS = /[([]([^()[\]]*)[)\]]/g;

/** A measure may stand among a heading's words, as in "Wind (MW) forecast" or "Total (grid) [MWh]". */
export function withInnerMeasure(heading: Heading): Heading {
  const { text, group } = heading;
  const all = [...text.matchAll(BRACKETS)];
  const found = all.find(([, inside]) => isMeasure(inside) || /^[kmg]wh?$/i.test(inside));
  if (!found || (all.length === 1 && heading.unit !== '')) return heading;
  const name = text.replace(found[0], ' ').replace(BRACKETS, '$1').replace(/\s+/g, ' ').trim();
  const moved = plainHeading(`${name} (${found[1]})`);
  const mayHaveMultiple = all.some(([, inside]) => /\d/.test(inside) && inside !== found[1]);
  return mayHaveMultiple ? heading : { ...moved, text, group };
}

export const fits = ({ import: column }: Pick<Field, 'import'>, name: string): boolean =>
  column?.headings.some((pattern) => headingPattern(pattern).test(name)) ?? false;

export const isDemand = (name: string): boolean => fits(SCENARIO_FIELDS.demand, name);

const PLACES =
  'bus(es|bar)?|bus i|nodes?|nodo|nudo|noeud|knoten|barras?|barramento|sub ?(station|estacao|estacion)|station|feeder|alimentador|area|zon[ea]|regi(on|ao)|sub ?(system|sistema|mercado)|location|site|country|state|estado|city|cidade|district|load ?(point|(?=id|n))|customer|consumer|consumidor';
const NAMING = 'id|no|nr|num(ber|ero)?|n[o°]?|#|names?|nome?|code?|codigo|d[aeo]';
const PLACE = new RegExp(`^((${NAMING}|load|weather|bidding|tac) ?)*(${PLACES})( ?(${NAMING}))*$`);
/** Only its accent tells Portuguese for a node from "No". */
const NODE = /^nós?$/i;

/** Of a column that names a bus or a region in each row. "Bus 3" and "North zone" head a place's own values. */
export const namesPlaces = (heading: Heading): boolean =>
  (PLACE.test(wordsOf(heading)) || NODE.test(heading.text.normalize())) && !/w/.test(heading.unit);

export const PRICE = /price|prec[io]|prix|preis|\bcosts?\b|custo|tarif|\b(rrp|lb?mp|smp|mcp|pld|cmo|hoep)\b/;
export const CURRENCY = /[$€£¢]|eur|usd|brl|gbp|aud|cent/;
const WEATHER =
  /temp(?!o)|°|\bdeg|celsius|fahrenheit|humid|umid|dew|bulb|cloud|rain|precip|chuva|irradia|\b(ghi|dni|[hc]dd)\b|speed|pressure|weather/;
const ELECTRICAL = /volt|tensao|kv\b|^(v|v[am]|vm(ax|in)|[gb]s|pf)$|ang(le|ulo)|freq|factor|fator/;
const LABEL =
  /\b(id|code?|codigo|type|tipo|flag|dst|status|version|revision|holiday|feriado|week|weekday|weekend|lat(itude)?|lon(gitude)?|index|year|month)\b|(pt|node|zone|region|area|bus)id$|dstflag|^(no|#|pos|group)$/;

export const isReactive = (heading: Heading): boolean =>
  /var/.test(heading.unit) ||
  /(\bvar|[km]va?r)\b|reac?tiv|^q ?([dlgc]|load|gen|min|max|inj)?\b|\bq$/.test(wordsOf(heading));

export const isPriced = (heading: Heading): boolean => PRICE.test(wordsOf(heading)) || CURRENCY.test(heading.unit);

/** By its measure: a speed, sunshine, a temperature, rain or a river's flow. */
export const isWeather = ({ unit }: Heading): boolean =>
  /^(m\/s|ms[-−]1|km\/h|mph|kts?|knots?|mm|m3\/s|cfs|deg[cf]?)$|wh?\/m2|wm[-−]2|°/.test(unit);

/** Whether a column is plainly not active power: a price, the weather, a voltage, a percentage or a code. */
export function isNotPower(heading: Heading): boolean {
  const [words, { unit }] = [wordsOf(heading), heading];
  if (CURRENCY.test(unit) || isReactive(heading) || isWeather(heading) || /%|°|hz|kv$|m\/s|w\/m|co2/.test(unit))
    return true;
  if (/^[kmg]w/.test(unit)) return false;
  const isLabel = LABEL.test(words) && !/(last|previous|prior) (week|year|month)/.test(words);
  return (
    isLabel || namesPlaces(heading) || [PRICE, WEATHER, ELECTRICAL, /%|co2|emiss/].some((kind) => kind.test(words))
  );
}

export const RENEWABLE = /wind|solar|eolic|\bpv\b/;
const SUPPLY =
  /gen(?!eral)|gera[cd]|produ[cç]|supply|output|^pg$|hydro|hidr|nuclear|thermal|termic|coal|\bgas\b|\boil\b|biomass|renew|renov|capac|avail|dispon|import|export|interch|intercamb|flow|loss|perda|reserv|margin|^p ?m(in|ax)$/;

/** Power that is not demand, such as generation or a flow. */
export const isSupply = (heading: Heading): boolean =>
  !isDemand(heading.name) &&
  [RENEWABLE, SUPPLY].some((kind) => kind.test(heading.group) || kind.test(wordsOf(heading)));
