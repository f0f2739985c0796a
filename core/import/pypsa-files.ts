// How a folder that PyPSA exported is told from other tables.

/** Whether files of these names are a PyPSA network's. */
export function isPypsaFolder(names: string[]): boolean {
  const has = (name: string) => names.some((each) => each.toLowerCase() === `${name}.csv`);
  return has('generators') && ['network', 'snapshots', 'buses'].some(has);
}
