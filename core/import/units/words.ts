// The words that tables use for a unit's kind and state, in English and Portuguese.
import type { UNIT_KINDS } from '../../model/scenario';
import { folded } from '../sheet';

export function kindIn(text: string): (typeof UNIT_KINDS)[number] {
  const words = folded(text);
  if (/wind|eolic|^eol$/.test(words)) return 'wind';
  if (/solar|fotovolt|^(rt)?pv$|^csp$|^ufv$/.test(words)) return 'solar';
  return /hydro|hidr|water|^ror$|^uhe$|^pch$/.test(words) ? 'hydro' : 'thermal';
}

export function isOnIn(text: string): boolean | undefined {
  const word = folded(text);
  if (
    /^(|1|1[.,]0+|y|yes|true|on|online|in|available|s|sim|verdadeiro|ligad[ao]|disponivel|(em )?operacao|in service)$/.test(
      word,
    )
  )
    return true;
  return /^(0|0[.,]0+|n|no|false|off|offline|out|unavailable|nao|falso|desligad[ao]|indisponivel|(em )?manutencao|(in )?maintenance|outage)$/.test(
    word,
  )
    ? false
    : undefined;
}
