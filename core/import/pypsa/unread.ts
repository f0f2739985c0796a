// The files and columns of a PyPSA folder that the import does not read: harmless, or to be asked about.
import { listed, quoted } from '../../text';
import type { Reading } from '../reading';
import type { Folder } from './folder';

const READ = ['generators', 'storage_units', 'loads', 'lines', 'transformers'];
/** With the names that early versions had for links. */
const NOT_HELD = ['links', 'stores', 'processes', 'converters', 'transport_links'];

const words = (text: string) => new Set(text.split(/\s+/));

const INPUTS = words(`name bus bus0 bus1 carrier type active sign build_year lifetime p_nom p_nom_extendable p_min_pu
  p_max_pu p_set q_set p_init e_sum_min e_sum_max marginal_cost marginal_cost_quadratic marginal_cost_storage efficiency
  committable start_up_cost shut_down_cost stand_by_cost min_up_time min_down_time up_time_before down_time_before
  ramp_limit_up ramp_limit_down ramp_limit_start_up ramp_limit_shut_down p_dispatch_set p_store_set max_hours inflow
  state_of_charge_initial state_of_charge_set cyclic_state_of_charge efficiency_store efficiency_dispatch standing_loss
  x r b s_nom s_nom_extendable s_max_pu tap_ratio phase_shift`);
const RESULT =
  /^(mu_.*|[pq][01]?|p_dispatch|p_store|state_of_charge|spill|status|start_up|shut_down|.*_nom_opt|n_mod|[rxgb]_pu(_eff)?|sub_network|loss)$/;
/** Of investment, of the AC power flow, or of something that is itself asked about. */
const HARMLESS =
  /^(|[ps]_nom_(min|max|mod|set)|(capital|overnight|fom|spill)_cost|discount_rate|control|weight|g|v_nom|v_ang_m..|length|terrain_factor|num_parallel|model|tap_(side|position)|.*_per_period)$/;
const COULD_MATTER = /cost|price|limit|min|max|ramp|reserve|must|capac|avail|demand|outage|loss|_pu\b|^p_/i;

export function accountForUnread(folder: Folder, { remarks }: Reading): void {
  for (const list of NOT_HELD) for (const each of folder.components(list)) each.lose(`the ${list.replace('_', ' ')} §`);

  const unused: string[] = [];
  let results = 0;
  function account(attribute: string, phrase: string): void {
    if (INPUTS.has(attribute) || RESULT.test(attribute) || HARMLESS.test(attribute)) return;
    (COULD_MATTER.test(attribute) ? folder.doubts : unused).push(phrase);
  }
  for (const list of READ) {
    const table = folder.table(list);
    for (const [k, heading] of table?.headings.entries() ?? [])
      if (k > 0 && table?.rows.some((row) => row[k]))
        account(heading, `the column ${quoted(heading)} of ${table.name}`);
  }
  for (const [stem, { name }] of folder.files) {
    const [list, attribute = ''] = stem.split('-');
    if (!attribute) {
      if (!folder.tables.has(list) && !/^(sub_networks|shapes|.*_types|investment_periods)$/.test(list))
        unused.push(name);
    } else if (RESULT.test(attribute) || list === 'buses') results++;
    else if (READ.includes(list)) {
      account(attribute, name);
      const known = new Set([
        '',
        'period',
        'timestep',
        'snapshot',
        ...folder.components(list).map((each) => each.name),
      ]);
      const strays =
        folder.tables
          .get(stem)
          ?.headings.slice(1)
          .filter((heading) => !known.has(heading)) ?? [];
      if (strays.length > 0)
        folder.doubts.push(`${listed(strays.map(quoted), 'and', 4)} in ${name} (not in ${list}.csv)`);
    } else if (!NOT_HELD.includes(list)) unused.push(name);
  }
  if (results > 0) unused.push("the results of PyPSA's own run");
  if (unused.length > 0) remarks.push(`Not used: ${listed(unused)}.`);
}
