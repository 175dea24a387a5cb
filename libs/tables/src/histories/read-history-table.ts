import { BadInput, type CertificateKind, type TableOptions, type TableRefusal } from '#libs/schemas';
import { RowReader } from '../columns/read-rows';
import { readingOf, type TableReading } from '../columns/table-reading';
import { readImoNumber } from '../fleet/read-imo';
import { readSheets } from '../sheets/read-sheets';
import type { Row } from '../sheets/sheet';
import { refuseDoubtfulTitle } from './doubtful-title';
import { findHistoryTable, unreadColumns } from './find-history-table';
import { headingsOf } from './headings';
import { DATES, historyVocabulary, type HistoryField } from './history-titles';
import { listedEventSchema, type ListedEvent } from './listed-event';
import { factsIn } from './row-facts';
import { mayEndACertificate, stateOf } from './row-state';
import { WhichCertificate } from './which-certificate';

export interface HistoryTable extends TableReading {
  /** By date. */
  readonly events: readonly ListedEvent[];
}

/** Reads a row for each survey, or a row for each certificate with its surveys' dates beside it. */
export function readHistoryTable(
  bytes: Uint8Array,
  options: TableOptions & { ofOneShip?: boolean } = {},
): HistoryTable {
  const sheets = readSheets(bytes, '', options);
  const { fields } = historyVocabulary();
  const table = findHistoryTable(sheets, options);
  const reader = new RowReader(table, options, { dates: DATES });
  if (!reader.has('imo') && !options.ofOneShip)
    throw BadInput.at('', 'has no column of IMO numbers; add one, or name the ship with the option `ship`');
  refuseDoubtfulTitle(table);
  const headings = headingsOf(table);
  const certificates = new WhichCertificate(reader, headings, table.header.body);
  const unread = options.mapping?.state === undefined ? unreadColumns(table.header) : [];
  const fieldAt = (place: string): HistoryField | undefined => fields.find((field) => field === place);
  const kinds = new Map<number, CertificateKind>();
  const read = reader.each((row): ListedEvent[] => {
    if (headings.rows.has(row)) reader.warn(row, undefined, 'this row was skipped as a heading');
    const kind = headings.rows.has(row) ? undefined : certificates.of(row);
    if (kind === undefined) return [];
    kinds.set(row.number, kind);
    const { skipped, ended } = stateOf(reader, row, unread);
    if (skipped !== undefined) {
      reader.warn(row, 'state', `the survey is ${skipped}, so its row was skipped`);
      return [];
    }
    const imoCell = reader.cell(row, 'imo');
    const imo =
      imoCell === undefined && options.ofOneShip ? undefined : reader.valueOf(row, 'imo', readImoNumber(imoCell));
    return factsIn(reader, row).map((facts) => ({
      ...reader.checked(row, listedEventSchema, { result: 'satisfactory', ...facts }, fieldAt),
      row: row.number,
      imo,
      kind,
      ...(ended !== undefined && { ended }),
    }));
  });
  const lostEndings = lostEndingsOf(reader, table.header.body);
  const lostEndingOf = ({ imo }: ListedEvent): number | undefined => lostEndings.get(options.ofOneShip ? '' : imo!);
  const heldBack = new Map<number, TableRefusal>();
  for (const event of read.filter((each) => lostEndingOf(each) !== undefined)) {
    const cause = `row ${lostEndingOf(event)} was refused and may end her certificate; mend it, and load both`;
    heldBack.set(event.row, { row: event.row, cause });
  }
  const events = read.filter(({ row }) => !heldBack.has(row)).sort((a, b) => a.date.localeCompare(b.date));
  const reading = readingOf(table, sheets, fields, [...reader.refused, ...heldBack.values()], reader.warnings);
  return { ...(reader.has('certificate') ? reading : withKindsInRows(reading, kinds)), events };
}

/** Refused rows come back without the headings above them, and would then be read as IOPP. */
function withKindsInRows(reading: TableReading, kinds: ReadonlyMap<number, CertificateKind>): TableReading {
  if ([...kinds.values()].every((kind) => kind === 'iopp')) return reading;
  const body = reading.body.map(({ number, cells }) => ({ number, cells: [...cells, kinds.get(number) ?? ''] }));
  return { ...reading, body, layout: { ...reading.layout, addedTitles: ['Certificate'] } };
}

/**
 * A certificate that went in without its withdrawal would show as valid. This gives, by IMO number and under '' for the
 * whole table, a refused row that may be one. A row with no number of its own may belong to the ship above it.
 */
function lostEndingsOf(reader: RowReader<HistoryField>, body: readonly Row[]): Map<string, number> {
  const refused = new Set(reader.refused.map(({ row }) => row));
  const lost = new Map<string, number>();
  let imo = '';
  for (const row of refused.size === 0 ? [] : body) {
    imo = readImoNumber(reader.cell(row, 'imo')).value ?? imo;
    if (refused.has(row.number) && mayEndACertificate(reader, row)) lost.set(imo, row.number).set('', row.number);
  }
  return lost;
}
