import { rowsAbove, type FoundTable } from '../columns/find-table';
import { cellText, filledTexts, type Row } from '../sheets/sheet';
import { wordsOf } from '../values/words';
import { DATES, historyVocabulary, type HistoryField } from './history-titles';
import { certificateNamed, eventNamed, namesACertificate } from './history-words';
import { isNotYetDone, speaksOfAnEnding } from './row-state';

type Table = FoundTable<HistoryField>;

export interface Headings {
  /** The rows that are headings themselves. */
  readonly rows: ReadonlySet<Row>;
  /** For each row, the nearest text above it that may tell its certificate. */
  readonly subjects: ReadonlyMap<Row, string | undefined>;
  /** For each row under a heading such as "Surveys due" or "Withdrawn", that heading. */
  readonly notInForce: ReadonlyMap<Row, string | undefined>;
}

const SHIP_NAME = /^(m[./]? ?[tvs]\b|(ship|vessel)\b)|\d{7}/i;

export function headingsOf(table: Table): Headings {
  const { body } = table.header;
  const texts = new Map(body.flatMap((row) => headingIn(row, table).map((text) => [row, text] as const)));
  const cells = new Set(
    texts.size === 0
      ? []
      : body.flatMap((row) => (texts.has(row) ? [] : row.cells.map((cell) => cellText(cell).toLowerCase()))),
  );
  const isShip = (text: string): boolean =>
    !namesACertificate(text) && (SHIP_NAME.test(text) || cells.has(text.toLowerCase()));
  const isSubject = (text: string): boolean =>
    namesACertificate(text) || historyVocabulary().isAboutAnotherSubject(text);
  let subject = subjectOfWhole(table);
  let notInForce: string | undefined;
  // Where nothing names a certificate, an unknown heading is more likely a ship's or a year's.
  const hasSections = subject !== undefined || [...texts.values()].some(isSubject);
  const headings = {
    rows: new Set(texts.keys()),
    subjects: new Map<Row, string | undefined>(),
    notInForce: new Map<Row, string | undefined>(),
  };
  for (const row of body) {
    const text = texts.get(row);
    if (text !== undefined)
      notInForce = !isShip(text) && (wordsOf(text).some(isNotYetDone) || speaksOfAnEnding(text)) ? text : undefined;
    if (text !== undefined && notInForce === undefined && hasSections && !isShip(text)) subject = text;
    headings.subjects.set(row, subject);
    headings.notInForce.set(row, notInForce);
  }
  return headings;
}

/** A row that holds only words, in one cell, and is no event or state with its other cells left out. */
function headingIn({ cells }: Row, { header: { columns } }: Table): string[] {
  const [text = '', ...others] = filledTexts(cells);
  if (others.length > 0 || !/\p{L}{3}/u.test(text) || /^(imo\W*)?\d+$/i.test(text)) return [];
  const at = cells.findIndex((cell) => cell !== undefined);
  return at === columns.state || (at === columns.event && (at > 0 || eventNamed(text) !== undefined)) ? [] : [text];
}

/** What the columns' titles name, else the nearest line above them, else the sheet. */
function subjectOfWhole(table: Table): string | undefined {
  const { sheet, header } = table;
  const lines = rowsAbove(table).map(({ number, cells }) => {
    const texts = filledTexts(cells);
    // Headings over the columns, as "IOPP" beside "Load line", have already chosen the columns.
    const isOverColumns = number >= header.row - 2 && texts.length > 1;
    return (isOverColumns ? certificateNamed(texts.join(' ')) : undefined) ?? texts.join(' ');
  });
  const titled = DATES.flatMap((field) => certificateNamed(header.titles[header.columns[field] ?? -1] ?? '') ?? []);
  return [sheet.name, ...lines, ...titled].findLast(namesACertificate);
}
