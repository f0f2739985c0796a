// What the name of a variable, or the comment beside it, says that it holds.
import type { Entry } from './pool';

export const DEMAND = /^(pdt?|(p|power|total|system|sys|load)?_?(demand|load)(_?(mw|total))?|p_d|demanda|carga)$/i;
export const LOSS = /^(p_?l|(p|total)?_?(loss(es)?|perdas?))$/i;
export const OUTPUT = /^(pg?|p_?gen|x)_?\d*$/i;

export const OF_SEARCH =
  /tol|eps|err|iter|penal|step|weight|best|hist|total_?cost|guess|veloc|generations|bus|line|branch|^n(um|o)?_|^n(load|zone|fuel|poz)|^([vqwx]|vel\w*?|var)_?(min|max|lim)/i;
const SAYS_SEARCH =
  /\b(toler|error|mismatch|iterat|penalt|violat|constraint|average|step|weight|best|guess|lambda|increment|(number|no\.?) of|optim|result|solution)/i;

/** Whether it steers a search, or belongs to a network. */
export const isSetting = ({ word, caption = '' }: Entry): boolean => OF_SEARCH.test(word) || SAYS_SEARCH.test(caption);

export const SAYS_DEMAND = /\b(demanda?|carga|load(?! (the )?data))\b/i;
export const SAYS_BESIDE_DEMAND =
  /\b((extra|additional|auxiliary) (load|demand)|reserv[ea]s?|exports?|imports|interchange|wind|solar|pv|renewables?)\b/i;
export const SAYS_LOSSES = /\b(loss(es)?|perdas?|B_?[0o]{1,2})\b/i;
export const SAYS_UNITS =
  /\b(status|availab\w+|on\/off|online|outage|must.run|ramp\w*|zones?|prohibited|fuel|valve|emissions?|heat|derat\w+|capacity|limits?)\b/i;
