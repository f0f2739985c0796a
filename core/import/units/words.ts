// The words that tables use for a unit's kind and state, in English and Portuguese.
import type { UNIT_KINDS } from '../../model/scenario';
import { folded } from '../sheet';

export function kindIn(text: string): (typeof UNIT_KINDS)[number] {
  const words = folded(text);
  if (/wind|eolic|^eol$/.test(words)) return 'wind';
  if (/solar|fotovolt|^(rt)?pv$|^csp$|^ufv$/.test(words)) return 'solar';
  return /hydro|hidr|water|^ror$|^uhe$|^pch$/.test(words) ? 'hydro' : 'thermal';
}

/** A reservoir that has no pumps is a hydro unit. */
export const isStorageWord = (text: string): boolean =>
  !/^(hydro|water|reservoir)\W+storage$|^storage\W+hydro$/i.test(text) &&
  /stor(age|e\b)|\bbatt?er(y|ies?|ias?)|\bbatt\b|\b(b?ess|phs|psh|caes|li-?ion)(\b|\d)|pump(ed|\W?hydro|speicher)|bombagem|bombeo|flywheel|armazenamento|reversivel/.test(
    folded(text).replaceAll('_', ' '),
  );

/** The US EIA's prime movers: battery, pumped storage, other storage, flywheel and compressed air. */
export const isStorageKind = (text: string): boolean => isStorageWord(text) || /^(BA|PS|ES|FW|CE)$/.test(text);

export const isTieWord = (text: string): boolean =>
  /^(tie( ?line)?|imports?|exports?|interconnect(or|ion)|interchange|intercambio|importacao)$/.test(folded(text));

/** Whether a unit with this status may run. The codes of two letters are the US EIA's. */
export function isAvailableIn(text: string): boolean | undefined {
  const word = folded(text).replace(/[-_]/g, ' ');
  if (
    /^(op|sb|a|ok|up|avail|operating|operational|operable|running|active|ativ[ao]|normal|stand ?by|committed|economic|must ?run|mr|em servico|x|✓|✔)$/.test(
      word,
    )
  )
    return true;
  const isOut =
    /^(os|oa|re|u|oos|down|inactive|inativ[ao]|not available|retired|decommissioned|desativad[ao]|mothballed|tripped|maint|(forced|planned|on) (outage|maintenance)|planned|under construction|out of service|fora de (servico|operacao))$/;
  return isOut.test(word) ? false : isOnIn(text);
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
