import type { Offsets } from '#libs/geometry';
import { BadInput, type OffsetsOptions } from '#libs/schemas';
import { sheetsToSearch } from '../columns/find-table';
import { isTotal } from '../columns/table-reading';
import { cellPlace, cellText, type Cell, type Row, type Sheet } from '../sheets/sheet';
import { decimalMarksShown, readNumber, type DecimalMark } from '../values/numbers';
import { quotedCell, saysNothing, type Reading } from '../values/reading';
import { inMetres } from './offset-units';

const MOST_OFFSETS = 100_000;
const HEADS_STATIONS = /^x(?![a-z])/i;
const HEADS_WATERLINES = /^(z|wl|waterlines?)(?![a-z])/i;

type Mark = DecimalMark | 'either';

export interface OffsetsTable {
  readonly offsets: Offsets;
  readonly notes: readonly string[];
}

interface Grid {
  /** The text around the figures, a line for each row. */
  readonly titles: string;
  readonly header: Row;
  readonly body: readonly Row[];
  /** The column that holds each row's own coordinate. */
  readonly corner: number;
  readonly columns: readonly number[];
  readonly mark: Mark;
}

/** A row or a column of the grid. */
interface Line {
  readonly coordinate: number;
  readonly index: number;
  readonly place: string;
}

/** Half-breadths with a row for each station and a column for each waterline, or the other way about. */
export function readOffsets(sheets: readonly Sheet[], options: OffsetsOptions = {}): OffsetsTable {
  const { titles, header, body, corner, columns, mark } = onlyGridOf(sheets, options);
  if (body.length * columns.length > MOST_OFFSETS) throw BadInput.at('', `has more than ${MOST_OFFSETS} offsets`);
  const rows = inOrder(body.map((row, index) => lineAt(row, corner, index, mark)));
  const across = inOrder(columns.map((column) => lineAt(header, column, column, mark)));
  const isTurned = HEADS_WATERLINES.test(cellText(header.cells[corner]));
  const [stations, waterlines] = isTurned ? [across, rows] : [rows, across];
  let blanks = 0;
  const halfBreadths = stations.map((station) => {
    let isBelowHull = true;
    return waterlines.map((waterline) => {
      const [row, column] = isTurned
        ? [body[waterline.index]!, station.index]
        : [body[station.index]!, waterline.index];
      isBelowHull &&= saysNothing(row.cells[column]);
      if (isBelowHull) blanks++;
      return isBelowHull ? 0 : halfBreadthAt(row, column, mark);
    });
  });
  const empty = stations.slice(1, -1).find((_, index) => halfBreadths[index + 1]!.every((value) => value === 0));
  if (empty !== undefined) throw BadInput.at(empty.place, 'this station has no breadth, and would cut the hull in two');
  const coordinates = (lines: readonly Line[]): number[] => lines.map(({ coordinate }) => coordinate);
  const written = { stations: coordinates(stations), waterlines: coordinates(waterlines), halfBreadths };
  const { offsets, notes } = inMetres(written, titles, options);
  const ofBlanks =
    blanks === 0 ? [] : [`Took the blank cells at the foot of stations, ${blanks} in all, as below the hull.`];
  return { offsets, notes: [...notes, ...ofBlanks] };
}

function onlyGridOf(sheets: readonly Sheet[], options: OffsetsOptions): Grid {
  const found = sheetsToSearch(sheets, options.sheet).flatMap((sheet) => {
    const grid = sheet.hidden && options.sheet === undefined ? undefined : gridOf(sheet, options.decimalMark);
    return grid === undefined ? [] : [{ name: sheet.name, grid }];
  });
  if (found.length > 1) {
    throw BadInput.at(
      '',
      `the sheets ${found.map(({ name }) => name).join(', ')} all hold offsets; keep one, or import the file with the option \`sheet\``,
    );
  }
  if (found[0] !== undefined) return found[0].grid;
  throw BadInput.at(
    '',
    'is not an STL file, an OBJ file or a table of offsets. A table has a heading row of `x` and then the height of ' +
      "each waterline, and below it a row for each of two or more stations: the station's x, then its half-breadths",
  );
}

function gridOf({ rows, separator }: Sheet, stated: DecimalMark | undefined): Grid | undefined {
  const mark = stated ?? markOf(rows, separator);
  const isNumber = (cell: Cell | undefined): boolean => read(cell, mark)?.value !== undefined;
  const labelsOf = (row: Row): string[] => Array.from(row.cells.slice(0, row.cells.findIndex(isNumber)), cellText);
  const isAxis = (label: string): boolean => HEADS_STATIONS.test(label) || HEADS_WATERLINES.test(label);
  const candidates = rows.filter((row) => !isNumber(row.cells[0]) && row.cells.filter(isNumber).length >= 2);
  const header =
    candidates.find((row) => labelsOf(row).some(isAxis)) ??
    candidates.find((row) => /^(|stations?\b.*)$/i.test(labelsOf(row).at(-1)!));
  if (header === undefined) return undefined;
  const labels = labelsOf(header);
  const corner = labels.some(isAxis) ? labels.findIndex(isAxis) : labels.length - 1;
  const isRepeat = (row: Row): boolean => row.cells.every((cell, column) => cell === header.cells[column]);
  const isSum = (row: Row): boolean => isTotal(cellText(row.cells.find((cell) => cell !== undefined)), 'opening');
  const body = rows.filter(
    (row) => row.number > header.number && row.cells.some(isNumber) && !isRepeat(row) && !isSum(row),
  );
  const width = body.reduce((widest, row) => Math.max(widest, row.cells.length), header.cells.length);
  const columns = [...Array(width).keys()].filter(
    (column) => column > corner && [header, ...body].some((row) => isNumber(row.cells[column])),
  );
  const figures = new Set([header, ...body]);
  const lines = rows.filter((row) => !figures.has(row)).map(({ cells }) => cells.map(cellText).join('\t'));
  const titles = [...lines, ...labels].join('\n');
  return body.length < 2 ? undefined : { titles, header, body, corner, columns, mark };
}

/** A hull in metres has no thousands, so 1.234 and 1,234 are decimals unless the table shows otherwise. */
function markOf(rows: readonly Row[], separator: string | undefined): Mark {
  const [shown, ...others] = decimalMarksShown(rows.flatMap((row) => row.cells));
  if (shown === undefined) return separator === ',' ? '.' : 'either';
  return others.length === 0 ? shown : 'either';
}

function read(cell: Cell | undefined, mark: Mark): Reading<number> | undefined {
  const own = cellText(cell).includes(',') ? ',' : '.';
  return readNumber(withoutLabel(cell), mark === 'either' ? own : mark);
}

/** Headings are often written as `WL 2.5`, `z = 2.5` or `2.5 m`. */
function withoutLabel(cell: Cell | undefined): Cell | undefined {
  return typeof cell === 'string'
    ? cell.trim().replace(/^(wl|[xz])\s?[=:]?\s?(?=[-\d])|(?<=\d)\s?(m|wl)$/gi, '')
    : cell;
}

function numberAt(row: Row, column: number, mark: Mark, ifBlank: string): number {
  const reading = read(row.cells[column], mark) ?? { cause: ifBlank };
  if (reading.cause !== undefined) throw BadInput.at(cellPlace(row.number, column), reading.cause);
  return reading.value;
}

function lineAt(row: Row, column: number, index: number, mark: Mark): Line {
  const coordinate = numberAt(row, column, mark, 'the position of this station or waterline is missing');
  return { coordinate, index, place: cellPlace(row.number, column) };
}

function halfBreadthAt(row: Row, column: number, mark: Mark): number {
  const value = numberAt(row, column, mark, 'a half-breadth is missing; write 0 where the point is outside the hull');
  if (value >= 0) return value;
  throw BadInput.at(cellPlace(row.number, column), `a half-breadth cannot be ${quotedCell(row.cells[column])}`);
}

function inOrder(lines: readonly Line[]): Line[] {
  const sorted = lines.toSorted((first, second) => first.coordinate - second.coordinate);
  sorted.forEach(({ coordinate, place }, at) => {
    const before = sorted[at - 1];
    if (before?.coordinate === coordinate) throw BadInput.at(place, `${coordinate} is also at ${before.place}`);
  });
  return sorted;
}
