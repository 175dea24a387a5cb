import { hasRole, type Caller } from '#libs/contracts';
import type { HistoryEvent, HistoryEventOf } from '#libs/schemas';
import type { ListedEvent } from '#libs/tables';
import type { Step } from '../job';

export type Listed = Omit<ListedEvent, 'row'>;

/** The events of one certificate of one ship, by date. */
export interface HistoryStep extends Step<Listed> {
  readonly params: { readonly id: string; readonly kind: Listed['kind'] };
  /** The table's events of her certificates before this one. */
  readonly earlier: readonly Listed[];
  /** The table gives no later certificate. */
  readonly isLast: boolean;
}

export function maySign(caller: Caller): boolean {
  return hasRole(caller, 'flag-officer', 'surveyor');
}

export function isEnding({ event }: Listed | HistoryEvent): boolean {
  return ['withdrawal', 'flag-change', 'scrapping', 'exemption-ended', 'arrival'].includes(event);
}

export function opensACertificate({ event, result }: Listed): boolean {
  return ['initial', 'renewal', 'certificate'].includes(event) && result === 'satisfactory';
}

/** Whether the table tells enough of a certificate to take it over. */
export function isPaper(listed: Listed): boolean {
  return opensACertificate(listed) && listed.expiry !== undefined;
}

export function isOpening(event: HistoryEvent): event is HistoryEventOf<'takeover' | 'initial' | 'renewal'> {
  return event.event === 'takeover' || event.event === 'initial' || event.event === 'renewal';
}

export function isRecordOf(event: HistoryEvent, listed: Listed): boolean {
  if (!opensACertificate(listed))
    return (event.event === listed.event && event.date === listed.date) || isCoveredByPaper(event, listed);
  if (event.event === 'issue' || event.event === 'reissue')
    return listed.issuedOn === (('issuedOn' in event && event.issuedOn) || event.date) && hasExpiryOf(event, listed);
  return isOpening(event) && isOfSameSurvey(event, listed) && hasExpiryOf(event, listed);
}

export function isOfSameSurvey(event: HistoryEventOf<'takeover' | 'initial' | 'renewal'>, { date }: Listed): boolean {
  return event.date === date || event.issuedOn === date;
}

/** Reg. 10.4 bridges the days from a renewal survey to its certificate, and a paper covers those days already. */
function isCoveredByPaper(event: HistoryEvent, { under, date }: Listed): boolean {
  return event.event === 'takeover' && under === '10.4' && event.date <= date && date <= (event.issuedOn ?? event.date);
}

function hasExpiryOf(event: HistoryEvent, { expiry }: Listed): boolean {
  return expiry === undefined || !('expiry' in event) || (event.expiry ?? expiry) === expiry;
}

export function groupedBy(values: readonly Listed[], keyOf: (listed: Listed) => string): Map<string, Listed[]> {
  const groups = new Map<string, Listed[]>();
  for (const listed of values) {
    const key = keyOf(listed);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(listed);
  }
  return groups;
}
