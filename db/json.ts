/** A row whose columns each hold JSON, as one object. A null column is left out. */
export function parseColumns<T>(row: Record<string, string | null>): T {
  const fields = Object.entries(row).flatMap(([name, json]): [string, unknown][] =>
    json === null ? [] : [[name, JSON.parse(json)]],
  );
  return Object.fromEntries(fields) as T;
}
