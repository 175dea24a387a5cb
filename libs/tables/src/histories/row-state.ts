import type { RowReader } from '../columns/read-rows';
import { cellText, type Row } from '../sheets/sheet';
import { wordsOf } from '../values/words';
import type { HistoryField } from './history-titles';
import { anyOf, eventNamed, EVENTS_IN_WORDS, wordsBesideEventAndCertificate } from './history-words';

export interface UnreadColumn {
  readonly index: number;
  readonly title: string;
}

type Reader = RowReader<HistoryField>;

/** What a row's Status makes of it. A row with neither stands. */
export interface RowState {
  /** The word by which it is no record of something done. */
  readonly skipped?: string;
  /** The word by which its certificate no longer holds. */
  readonly ended?: string;
}

const NEVER_DONE = anyOf(`void(ed)?, requested, applied( for)?, assigned, begun, in progress, not endorsed, planned,
  scheduled, pending, postponed, open, draft, upcoming, outstanding, not (done|held|completed|issued)`);
const DUE = anyOf('(over|not |not yet )?due( .*)?, window open, in window');
const GOOD_WORD = anyOf(`valid, force, active, current, issued, extended, expir(ed|ing|es), soon, lapsed, superseded,
  replaced, renewed, full, short, term, permanent, definitive, interim, provisional, conditional, done, held, performed,
  completed?, closed, credited, endorsed, recorded, ok, satisfactory, passed, in, gultig, abgelaufen, valide, vigente`);
const GOOD_PHRASE = anyOf('not yet valid, in date, up to date, carried out, in service');
const FAILED = /^(fail(ed)?|unsatisfactory|not satisfactory)$/;
const ENDED = /\b(withdr[ae]w\w*|ceased|suspen\w+|cancell?\w+|revo[kc]\w+|terminated|invalid|not valid)\b/;

export function stateOf(reader: Reader, row: Row, unread: readonly UnreadColumn[]): RowState {
  const found = statedIn(reader, row);
  const named = reader.text(row, 'event') ?? '';
  if (found.skipped !== undefined) return found;
  const [word] = eventNamed(named) === undefined ? [] : wordsBesideEventAndCertificate(named);
  if (word !== undefined && isNotYetDone(word)) return { skipped: word };
  if (word !== undefined) reader.refuse(row, 'event', `"${named}" says more than one of ${EVENTS_IN_WORDS}`);
  if (found.ended !== undefined || speaksOfAnEnding(named)) return found;
  for (const { index, title } of unread) {
    const text = plain(cellText(row.cells[index]));
    if (ENDED.exec(text)?.index === 0 || FAILED.test(text))
      reader.refuse(
        row,
        undefined,
        `the column "${title}" says "${text}", and was not read; say which column is the state`,
        'mapping',
      );
  }
  if (speaksOfAnEnding(reader.text(row, 'remarks')))
    reader.warn(row, 'remarks', 'remarks change no status; a withdrawal needs a row of its own, with its date');
  return found;
}

export function speaksOfAnEnding(text: string | undefined): boolean {
  return ENDED.test(plain(text));
}

export function isNotYetDone(word: string): boolean {
  return word === 'next' || DUE.test(word) || NEVER_DONE.test(word);
}

export function isTitledAsDone(title: string): boolean {
  return /complet|done|held|last/i.test(title);
}

function statedIn(reader: Reader, row: Row): RowState {
  const state = plain(reader.text(row, 'state'));
  const named = reader.text(row, 'event');
  const isSurvey = named !== undefined && reader.has('date') && eventNamed(named) !== 'certificate';
  const isFull = !isSurvey || ['initial', 'renewal'].includes(eventNamed(named) ?? '');
  const givesCertificate = isFull && reader.cell(row, 'expiry') !== undefined;
  const isDone = isTitledAsDone(reader.titleOf('date')) && reader.cell(row, 'date') !== undefined;
  // Beside a certificate or a day of completion, "due" speaks of the next survey, and "cancelled" of the certificate.
  const isSurveyNotHeld =
    (DUE.test(state) && !isDone && (isSurvey || !givesCertificate)) ||
    (/^cancell?ed$/.test(state) && !givesCertificate);
  if (NEVER_DONE.test(state) || isSurveyNotHeld) return { skipped: state };
  if (ENDED.test(state)) return { ended: state };
  if (!isStanding(state)) {
    const cause = `"${reader.text(row, 'state')}" is not a known status, such as valid, done, due or withdrawn`;
    reader.refuse(row, 'state', cause);
  }
  if (reader.cell(row, 'withdrawnOn') !== undefined) return { ended: 'withdrawn' };
  if (reader.cell(row, 'suspendedOn') !== undefined) return { ended: 'suspended' };
  return !isSurvey && speaksOfAnEnding(named) ? { ended: plain(named) } : {};
}

/** For a row that could not be read. */
export function mayEndACertificate(reader: Reader, row: Row): boolean {
  const told = (field: HistoryField): string => plain(cellText(reader.cell(row, field)));
  return (
    ['withdrawnOn', 'suspendedOn'].some((field) => told(field as HistoryField) !== '') ||
    !(isStanding(told('state')) || NEVER_DONE.test(told('state'))) ||
    row.cells.some((cell) => speaksOfAnEnding(cellText(cell))) ||
    /flag|scrap|exemption|arrival/.test(told('event'))
  );
}

function isStanding(state: string): boolean {
  return DUE.test(state) || GOOD_PHRASE.test(state) || wordsOf(state).every((word) => GOOD_WORD.test(word));
}

function plain(text = ''): string {
  return wordsOf(text).join(' ');
}
