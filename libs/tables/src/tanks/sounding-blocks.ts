import type { FoundTable } from '../columns/find-table';
import { cellText, type Row, type Sheet } from '../sheets/sheet';
import type { SoundingField } from './tank-titles';

type Table = FoundTable<SoundingField>;

/** One column of volumes, with the columns that go with it. */
export interface Block {
  readonly table: Table;
  /** What stands over its titles, where there are several blocks. */
  readonly heading?: string;
}

const TANK_LABEL = /^(?:tank|compartment)(?: name| id)? ?[:=] ?(.+)$/i;
const UNNAMED_SHEET = /^(|sheet|tabelle|feuil|hoja|soundings?|refused rows) ?\d*$/i;

/**
 * Sounding books set several tables side by side: each with heights of its own, or with one column of heights and a
 * tank's name over each column of volumes.
 */
export function blocksOf(table: Table, isOfOneTank: boolean): Block[] {
  const { columns, rivals, row } = table.header;
  const indexesOf = (field: SoundingField): number[] =>
    [columns[field] ?? [], rivals.flatMap((rival) => (rival.field === field ? rival.index : []))].flat();
  const volumes = indexesOf('volume');
  const above = table.sheet.rows.find(({ number }) => number === row - 1)?.cells ?? [];
  const isHeaded = !isOfOneTank && above.filter((cell) => cell !== undefined).length === volumes.length;
  const blocks = volumes.map((volume): Block => {
    const nearest = (field: SoundingField): number | undefined =>
      indexesOf(field).findLast((index) => index < volume) ?? columns[field];
    const own = Object.fromEntries(Object.keys(columns).map((field) => [field, nearest(field as SoundingField)]));
    const heading = isHeaded ? cellText(above.slice(0, volume + 1).findLast((cell) => cell !== undefined)) : '';
    return {
      table: { ...table, header: { ...table.header, columns: { ...own, volume } } },
      heading: TANK_LABEL.exec(heading)?.[1] ?? (heading || undefined),
    };
  });
  const heights = new Set(blocks.map(({ table: { header } }) => header.columns.sounding ?? header.columns.ullage));
  if (blocks.length === 1 || !(isHeaded || heights.size === blocks.length)) return [{ table }];
  const warnings = table.warnings.filter(({ option }) => option !== 'mapping');
  return blocks.map((block) => ({ ...block, table: { ...block.table, warnings } }));
}

/** The name in a row such as "Tank: 1P". */
export function tankNamedIn({ cells }: Row): string | undefined {
  const [first = '', second = ''] = cells.filter((cell) => cell !== undefined).map(cellText);
  return TANK_LABEL.exec((/[:=]$/.test(first) ? first + second : first).replace(/\s+/g, ' '))?.[1];
}

/** For each row's number, the tank that the last such label before it names, or else the sheet's name. */
export function labelledTanks({ rows, name }: Sheet): Map<number, string | undefined> {
  let label = UNNAMED_SHEET.test(name) ? undefined : name;
  return new Map(rows.map((row) => [row.number, (label = tankNamedIn(row) ?? label)]));
}
