import type { Space } from './space';

const SAME_CAPACITY_WITHIN = 0.005;

export interface ListedSoundings {
  readonly id: string;
  readonly soundings: [number, number][];
}

/** A space as it is to be, or why the table cannot be laid over it. */
export type MergedSpace = { readonly space: Space; readonly warning?: string } | { readonly cause: string };

/** Lays a row of a tank table over what is known. A blank erases nothing, and a capacity replaces no shape. */
export function mergeTank(known: Space | undefined, listed: Space): MergedSpace {
  if (known === undefined) {
    const hasSize = (listed.capacity ?? listed.box ?? listed.table) !== undefined;
    return { space: listed, ...(!hasSize && { warning: `${listed.id} has neither a capacity nor extents` }) };
  }
  const { box, prism, taperedPrism, mesh, table, ...facts } = known;
  if (listed.box === undefined && listed.table === undefined) {
    const hasShape = [box, prism, taperedPrism, mesh, table].some((shape) => shape !== undefined);
    const isNews = listed.capacity !== undefined && listed.capacity !== known.capacity;
    const warning = hasShape && isNews ? 'the tank has a shape, whose volume counts before this capacity' : undefined;
    return { space: { ...known, ...listed, id: known.id }, warning };
  }
  const space = { ...facts, ...listed, id: known.id };
  if (table === undefined || listed.table === undefined) return { space };
  const isSameWhenFull =
    String([table.z, table.soundings.at(-1)![1]]) === String([listed.table.z, listed.table.soundings.at(-1)![1]]);
  const { soundings } = isSameWhenFull ? table : listed.table;
  return {
    space: { ...space, table: { ...listed.table, toShell: { ...table.toShell, ...listed.table.toShell }, soundings } },
  };
}

export function mergeSoundings(known: Space | undefined, { id, soundings }: ListedSoundings): MergedSpace {
  if (known === undefined) return { cause: `the ship has no tank ${id}; import her tank table first` };
  if (known.table === undefined)
    return {
      cause: `${id} can hold soundings only when a tank table has given its extents, capacity and distances to the shell`,
    };
  const [before, after] = [known.table.soundings, soundings].map((levels) => levels.at(-1)![1]) as [number, number];
  const isOtherSize = Math.abs(after - before) > SAME_CAPACITY_WITHIN * before;
  const warning = `the table ends at ${after} m³, which becomes the capacity of ${id} in place of ${before} m³`;
  return { space: { ...known, table: { ...known.table, soundings } }, ...(isOtherSize && { warning }) };
}

/** Lays a table's rows over a ship's spaces, whose ids match in any letter case. Gives what became of each row too. */
export function layOverSpaces<Listed extends { readonly id: string }>(
  known: readonly Space[],
  rows: readonly Listed[],
  merge: (known: Space | undefined, listed: Listed) => MergedSpace,
): { spaces: Space[]; results: (MergedSpace & { readonly id: string; readonly before?: Space })[] } {
  const spaces = [...known];
  const results = rows.map((listed) => {
    const { id } = listed;
    const isIt = (name: string | undefined): boolean => name?.toLowerCase() === id.toLowerCase();
    const original = known.find(({ mirror }) => isIt(mirror));
    if (original) return { id, cause: `${id} is the mirror image of ${original.id}; change that tank instead` };
    const before = spaces.find((space) => space.id === id) ?? spaces.find((space) => isIt(space.id));
    const merged = merge(before, listed);
    if ('space' in merged) spaces[before ? spaces.indexOf(before) : spaces.length] = merged.space;
    return { ...merged, id, before };
  });
  return { spaces, results };
}
