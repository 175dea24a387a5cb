import type { z } from 'zod';
import { BadInput, type CertificateKind, type TableOptions } from '#libs/schemas';
import { findTable } from '../columns/find-table';
import { RowReader } from '../columns/read-rows';
import { readingOf, type TableReading } from '../columns/table-reading';
import { readImoNumber } from '../fleet/read-imo';
import { readSheets } from '../sheets/read-sheets';
import type { Row } from '../sheets/sheet';
import { historyVocabulary, type HistoryField } from './history-titles';
import { certificateNamed, eventNamed, EVENTS_IN_WORDS, wordsBesideTheEvent } from './history-words';
import { listedEventSchema, type ListedEvent } from './listed-event';

export interface HistoryTable extends TableReading {
  /** By date. */
  readonly events: readonly ListedEvent[];
}

type Reader = RowReader<HistoryField>;
type Facts = Partial<z.input<typeof listedEventSchema>>;

/** Columns that each hold the date of one kind of survey. */
const PERIODIC = ['annualSurvey', 'annual1', 'annual2', 'annual3', 'annual4', 'intermediateSurvey'] as const;
const DATES = [
  'date',
  'issuedOn',
  'expiry',
  'previousExpiry',
  'until',
  'initialSurvey',
  'renewalSurvey',
  ...PERIODIC,
] as const;

const ENTERED_IN_ERROR = /^void(ed)?$/i;
const NOT_HELD =
  /^(requested|assigned|begun|cancell?ed|not endorsed|(over)?due|planned|scheduled|pending|postponed|open)$/i;
const ENDED = /withdrawn|ceased|suspended|cancell?ed|revoked|invalid/i;

/** Reads a row for each survey, or a row for each certificate with its surveys' dates beside it. */
export function readHistoryTable(
  bytes: Uint8Array,
  options: TableOptions & { ofOneShip?: boolean } = {},
): HistoryTable {
  const sheets = readSheets(bytes, '', options);
  const vocabulary = historyVocabulary();
  const table = findTable(sheets, options, vocabulary, {
    things: 'surveys',
    absence:
      'has no table of surveys or certificates; it needs the columns "Event" and "Date", or "Issued" and "Expiry"',
    isEnough: (columns) =>
      (columns.event !== undefined && columns.date !== undefined) ||
      (['expiry', ...PERIODIC] as const).some((field) => columns[field] !== undefined),
  });
  const reader = new RowReader(table, options, { dates: DATES });
  if (!reader.has('imo') && !options.ofOneShip)
    throw BadInput.at('', 'has no column of IMO numbers; add one, or name the ship with the option `ship`');
  const otherCertificates = new Set<string>();
  const events = reader.each((row) => {
    const state = reader.text(row, 'state') ?? '';
    const isOfCertificate = reader.cell(row, 'expiry') !== undefined;
    if (ENTERED_IN_ERROR.test(state) || (!isOfCertificate && NOT_HELD.test(state))) {
      reader.warn(row, 'state', `the survey is ${state.toLowerCase()}, so its row was skipped`);
      return [];
    }
    const { kind, field, title } = certificateIn(reader, row);
    if (kind === undefined) {
      if (!otherCertificates.has(title))
        reader.warn(row, field, `"${title}" is not about a certificate that is kept here, so its rows were skipped`);
      otherCertificates.add(title);
      return [];
    }
    const imoCell = reader.cell(row, 'imo');
    const imo =
      imoCell === undefined && options.ofOneShip ? undefined : reader.valueOf(row, 'imo', readImoNumber(imoCell));
    const fieldAt = (place: string): HistoryField | undefined => vocabulary.fields.find((field) => field === place);
    return factsIn(reader, row).map((facts): ListedEvent => ({
      ...reader.checked(row, listedEventSchema, { result: 'satisfactory', ...facts }, fieldAt),
      row: row.number,
      imo,
      kind,
      ...(isOfCertificate && ENDED.test(state) && { ended: state.toLowerCase() }),
    }));
  });
  const byDate = events.toSorted((a, b) => a.date.localeCompare(b.date));
  return { ...readingOf(table, sheets, vocabulary.fields, reader.refused, reader.warnings), events: byDate };
}

/** Without a cell for it, the survey's name may tell the certificate. One that tells none is about the IOPP. */
function certificateIn(reader: Reader, row: Row): { kind?: CertificateKind; field: HistoryField; title: string } {
  const stated = reader.text(row, 'certificate');
  if (stated !== undefined) return { kind: certificateNamed(stated), field: 'certificate', title: stated };
  const title = reader.text(row, 'event') ?? '';
  const [kind, field] = [certificateNamed(title), 'event' as const];
  if (kind !== undefined || wordsBesideTheEvent(title).length === 0) return { kind: kind ?? 'iopp', field, title };
  if (historyVocabulary().isAboutAnotherSubject(title)) return { field, title };
  const cause = `"${title}" does not settle the survey or the certificate; name them as "IOPP" and one of ${EVENTS_IN_WORDS}`;
  return reader.refuse(row, field, cause);
}

function factsIn(reader: Reader, row: Row): Facts[] {
  const dates = Object.fromEntries(DATES.map((field) => [field, reader.date(row, field)]));
  const { issuedOn, expiry, previousExpiry, until, initialSurvey, renewalSurvey } = dates;
  const told = { place: reader.text(row, 'place'), by: reader.text(row, 'by'), remarks: reader.text(row, 'remarks') };
  const paper = { ...told, issuedOn, expiry, previousExpiry };
  const named = reader.text(row, 'event');
  const extension = (date: string): Facts => ({
    ...told,
    event: 'extension',
    date,
    under: paragraphIn(reader, row, named),
    until: until ?? reader.refuse(row, 'until', 'the last day of the extension is missing'),
  });
  const periodic = PERIODIC.flatMap((field): Facts[] =>
    dates[field] ? [{ event: field === 'intermediateSurvey' ? 'intermediate' : 'annual', date: dates[field] }] : [],
  );
  if (named !== undefined && reader.has('date')) {
    const unknown = `"${named}" is not one of ${EVENTS_IN_WORDS}`;
    const event = eventNamed(named) ?? reader.refuse(row, 'event', unknown);
    const date =
      dates.date ??
      (event === 'certificate' ? issuedOn : undefined) ??
      reader.refuse(row, 'date', 'the date is missing');
    const isFull = ['initial', 'renewal', 'certificate'].includes(event);
    return [
      event === 'extension'
        ? extension(date)
        : { ...(isFull ? paper : told), event, date, result: resultIn(reader, row) },
      ...periodic,
    ];
  }
  if (until !== undefined)
    reader.refuse(row, 'until', 'an extension needs a row of its own, with the day it was granted');
  if (dates.date !== undefined && reader.has('event') && !expiry)
    reader.refuse(row, 'event', 'the kind of survey is missing');
  const date = renewalSurvey ?? initialSurvey ?? dates.date ?? issuedOn;
  if (date === undefined && (expiry !== undefined || periodic.length === 0))
    reader.refuse(row, 'issuedOn', 'the date of issue, or of the survey behind it, is missing');
  const event = renewalSurvey ? 'renewal' : initialSurvey ? 'initial' : 'certificate';
  return [...(date === undefined ? [] : [{ ...paper, event, date } as const]), ...periodic];
}

/** A survey that a history lists as done, with no result, was passed. */
function resultIn(reader: Reader, row: Row): ListedEvent['result'] {
  const result = reader.text(row, 'result') ?? 'satisfactory';
  if (/^(satisfactory|sat|ok|pass(ed)?|completed?|done|credited|endorsed)$/i.test(result)) return 'satisfactory';
  if (/^(unsatisfactory|not satisfactory|unsat|fail(ed)?)$/i.test(result)) return 'unsatisfactory';
  return reader.refuse(row, 'result', `"${result}" is neither satisfactory nor unsatisfactory`);
}

function paragraphIn(reader: Reader, row: Row, event = ''): ListedEvent['under'] {
  const digit = /\b10[.,]([3-6])0*\b/.exec(reader.text(row, 'under') ?? event)?.[1];
  if (digit === undefined) reader.refuse(row, 'under', 'an extension needs its paragraph: 10.3, 10.4, 10.5 or 10.6');
  return `10.${digit}` as ListedEvent['under'];
}
