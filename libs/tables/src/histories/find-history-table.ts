import type { TableOptions, TableWarning } from '#libs/schemas';
import { isDoubtful, remap, type Header } from '../columns/find-header';
import { findTable, type FoundTable } from '../columns/find-table';
import { cellText, columnLetters, type Sheet } from '../sheets/sheet';
import { wordsOf } from '../values/words';
import { DATES, historyVocabulary, PERIODIC, type HistoryField } from './history-titles';
import { headingIn, namesACertificate } from './which-certificate';

const ROWS_SAMPLED = 500;
const WORDS_IN_A_NAME = 12;

export function findHistoryTable(sheets: readonly Sheet[], options: TableOptions): FoundTable<HistoryField> {
  const table = findTable(sheets, options, historyVocabulary(), {
    things: 'surveys',
    absence:
      'has no table of surveys or certificates; it needs the columns "Event" and "Date", or "Issued" and "Expiry"',
    isEnough: (columns) =>
      (columns.event !== undefined && columns.date !== undefined) ||
      (['expiry', ...PERIODIC] as const).some((field) => columns[field] !== undefined),
  });
  const { header } = table;
  const isMapped = (field: HistoryField): boolean => options.mapping?.[field] !== undefined;
  const doubtful = DATES.filter((field) => !isMapped(field) && isDoubtful(header, field));
  const warnings: TableWarning[] = doubtful.map((field) => ({
    column: columnLetters(header.columns[field]!),
    cause: `the heading above may make this a due date or another certificate's, so it was not read as ${field}`,
    option: 'mapping',
  }));
  const settled = remap(header, Object.fromEntries(doubtful.map((field) => [field, null])));
  const certificate = isMapped('certificate') ? undefined : columnOfCertificates(settled);
  if (certificate === undefined) return { ...table, header: settled, warnings: [...table.warnings, ...warnings] };
  const cause = 'this column was read as the certificate, by what it holds';
  return {
    ...table,
    header: { ...settled, columns: { ...settled.columns, certificate } },
    warnings: [...table.warnings, ...warnings, { column: columnLetters(certificate), cause, option: 'mapping' }],
  };
}

/** Under a title that we do not know, such as "Description". Not every certificate's name is known either. */
function columnOfCertificates({ columns, titles, body }: Header<HistoryField>): number | undefined {
  if (columns.certificate !== undefined) return undefined;
  const rows = body.slice(0, ROWS_SAMPLED).filter((row) => headingIn(row) === undefined);
  const found = titles.findIndex((_, index) => {
    if (Object.values(columns).includes(index)) return false;
    const texts = rows.map(({ cells }) => cellText(cells[index])).filter((text) => text !== '');
    const names = texts.filter((text) => wordsOf(text).length <= WORDS_IN_A_NAME && namesACertificate(text));
    return names.length > 0 && names.length * 4 >= texts.length;
  });
  return found === -1 ? undefined : found;
}
