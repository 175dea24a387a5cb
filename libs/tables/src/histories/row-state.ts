import type { RowReader } from '../columns/read-rows';
import { cellText, type Row } from '../sheets/sheet';
import { wordsOf } from '../values/words';
import type { HistoryField } from './history-titles';
import { eventNamed } from './history-words';

type Reader = RowReader<HistoryField>;

/** What a row's Status makes of it. A row with neither stands. */
export interface RowState {
  /** The word by which it is no record of something done. */
  readonly skipped?: string;
  /** The word by which its certificate no longer holds. */
  readonly ended?: string;
}

const anyOf = (words: string): RegExp => new RegExp(`^(${words.split(/,\s*/).join('|')})$`);

const NEVER_DONE = anyOf(`void(ed)?, requested, applied( for)?, assigned, begun, in progress, not endorsed, planned,
  scheduled, pending, postponed, open, draft, upcoming, outstanding, not (done|held|completed|issued)`);
const DUE = anyOf('((over|not |not yet )?due)( soon)?');
const STANDING = anyOf(`valid, in force, active, current, issued, extended, not yet valid, expir(ed|ing|es)( soon)?,
  lapsed, superseded, replaced, renewed, full term, short term, done, held, completed?, closed, credited, endorsed,
  recorded, ok, satisfactory, passed, gultig, abgelaufen, valide, vigente`);
const ENDED = /\b(withdr[ae]w\w*|ceased|suspen\w+|cancell?\w+|revo[kc]\w+|terminated|invalid|not valid)\b/;

export function stateOf(reader: Reader, row: Row): RowState {
  const state = plain(reader.text(row, 'state'));
  const named = reader.text(row, 'event');
  const isSurvey = named !== undefined && reader.has('date') && eventNamed(named) !== 'certificate';
  const isFull = !isSurvey || ['initial', 'renewal'].includes(eventNamed(named) ?? '');
  const givesCertificate = isFull && reader.cell(row, 'expiry') !== undefined;
  // Beside a certificate, "due" speaks of its next survey and "cancelled" of the certificate.
  const isSurveyNotHeld =
    (DUE.test(state) && (isSurvey || !givesCertificate)) || (/^cancell?ed$/.test(state) && !givesCertificate);
  if (NEVER_DONE.test(state) || isSurveyNotHeld) return { skipped: state };
  if (ENDED.test(state)) return { ended: state };
  if (state !== '' && !STANDING.test(state) && !DUE.test(state)) {
    const cause = `"${reader.text(row, 'state')}" is not a known status, such as valid, done, due or withdrawn`;
    reader.refuse(row, 'state', cause);
  }
  if (reader.cell(row, 'withdrawnOn') !== undefined) return { ended: 'withdrawn' };
  if (reader.cell(row, 'suspendedOn') !== undefined) return { ended: 'suspended' };
  return !isSurvey && ENDED.test(plain(named)) ? { ended: plain(named) } : {};
}

/** For a row that could not be read. */
export function mayEndACertificate(reader: Reader, row: Row): boolean {
  const told = (field: HistoryField): string => plain(cellText(reader.cell(row, field)));
  return (
    ['withdrawnOn', 'suspendedOn'].some((field) => told(field as HistoryField) !== '') ||
    ![STANDING, DUE, NEVER_DONE, /^$/].some((words) => words.test(told('state'))) ||
    row.cells.some((cell) => ENDED.test(plain(cellText(cell)))) ||
    /flag|scrap|exemption|arrival/.test(told('event'))
  );
}

function plain(text = ''): string {
  return wordsOf(text).join(' ');
}
