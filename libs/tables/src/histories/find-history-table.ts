import type { TableOptions, TableWarning } from '#libs/schemas';
import { chooseColumns, isDoubtful, remap, type Candidate, type Header } from '../columns/find-header';
import { findTable, mappingFor, rivalWarnings, type FoundTable } from '../columns/find-table';
import { cellText, columnLetters, type Row, type Sheet } from '../sheets/sheet';
import { wordsOf } from '../values/words';
import { DATES, historyVocabulary, PERIODIC, type HistoryField } from './history-titles';
import { eventNamed, namesACertificate } from './history-words';
import type { UnreadColumn } from './row-state';

const ROWS_SAMPLED = 500;
const WORDS_IN_A_NAME = 12;
const SHIP_TYPE = /tanker|carrier|ship|vessel|ro.?ro|bulk|container|general cargo|barge|tug|fp?so|ferry/i;
const TERM = /^(full|short|permanent|definitive|interim|provisional|conditional)([ -]?term)?$/i;

export function findHistoryTable(sheets: readonly Sheet[], options: TableOptions): FoundTable<HistoryField> {
  const table = findTable(sheets, options, historyVocabulary(), {
    things: 'surveys',
    absence:
      'has no table of surveys or certificates; it needs the columns "Event" and "Date", or "Issued" and "Expiry"',
    isEnough: (columns) =>
      (columns.event !== undefined && columns.date !== undefined) ||
      (['expiry', ...PERIODIC] as const).some((field) => columns[field] !== undefined),
  });
  const isMapped = (field: HistoryField): boolean => options.mapping?.[field] !== undefined;
  const { candidates, body } = table.header;
  const fit = chooseColumns(candidates.filter((each) => !isBeliedByItsCells(each, table.header)));
  const header = remap({ ...table.header, ...fit }, mappingFor(historyVocabulary(), options));
  const doubtful = DATES.filter((field) => !isMapped(field) && isDoubtful(header, field));
  const settled = remap(header, Object.fromEntries(doubtful.map((field) => [field, null])));
  const certificate = isMapped('certificate') ? undefined : columnOfCertificates(settled);
  const note = (index: number, cause: string): TableWarning => ({
    column: columnLetters(index),
    cause,
    option: 'mapping',
  });
  const hasDates = ({ index }: UnreadColumn): boolean => textsOf(body, index).some((text) => /\d/.test(text));
  const warnings = [
    ...table.warnings.filter(({ option }) => option !== 'mapping'),
    ...rivalWarnings(settled),
    ...doubtful.map((field) =>
      note(
        header.columns[field]!,
        `the heading above may make this a due date or another certificate's, so it was not read as ${field}`,
      ),
    ),
    ...unreadColumns(header)
      .filter((column) => mayTellOfSurveys(column.title) && hasDates(column))
      .map(({ index, title }) => note(index, `"${title}" was not read, though it may change her status`)),
    ...(certificate === undefined
      ? []
      : [note(certificate, 'this column was read as the certificate, by what it holds')]),
  ];
  const columns = { ...settled.columns, ...(certificate !== undefined && { certificate }) };
  return { ...table, header: { ...settled, columns }, warnings };
}

export function unreadColumns({ titles, columns }: Header<HistoryField>): UnreadColumn[] {
  return titles.flatMap((title, index) => (Object.values(columns).includes(index) ? [] : { index, title }));
}

function mayTellOfSurveys(title: string): boolean {
  return /endors|exten|last|annual|intermed|renew/i.test(title) && !historyVocabulary().isAboutAnotherSubject(title);
}

/** "Type" may be the ship's, and "Certificate type" the term. "Last" is a survey's date only beside its kind. */
function isBeliedByItsCells(
  { field, index }: Candidate<HistoryField>,
  { body, titles, columns }: Header<HistoryField>,
): boolean {
  if (field === 'date') return columns.event === undefined && /last/i.test(titles[index]!);
  const pattern = field === 'event' ? SHIP_TYPE : field === 'certificate' ? TERM : undefined;
  if (pattern === undefined) return false;
  const texts = textsOf(body, index);
  const isTelling = (text: string): boolean => namesACertificate(text) || eventNamed(text) !== undefined;
  return !texts.some(isTelling) && texts.filter((text) => pattern.test(text)).length * 2 > texts.length;
}

/** Under a title that we do not know, such as "Description". Not every certificate's name is known either. */
function columnOfCertificates(header: Header<HistoryField>): number | undefined {
  if (header.columns.certificate !== undefined) return undefined;
  return unreadColumns(header).find(({ index }) => {
    const texts = textsOf(header.body, index);
    const names = texts.filter((text) => wordsOf(text).length <= WORDS_IN_A_NAME && namesACertificate(text));
    return names.length > 0 && names.length * 4 >= texts.length;
  })?.index;
}

function textsOf(body: readonly Row[], index: number): string[] {
  const rows = body.slice(0, ROWS_SAMPLED).filter(({ cells }) => cells.filter((cell) => cell !== undefined).length > 1);
  return rows.map(({ cells }) => cellText(cells[index])).filter((text) => text !== '');
}
