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

export function isSame(one: Listed, other: Listed): boolean {
  return one.event === other.event && one.date === other.date && one.result === other.result;
}

export function isRecordOf(event: HistoryEvent, listed: Listed): boolean {
  if (!opensACertificate(listed)) return event.event === listed.event && event.date === listed.date;
  if (!isOpening(event) || (event.date !== listed.date && event.issuedOn !== listed.date)) return false;
  return listed.expiry === undefined || (event.expiry ?? listed.expiry) === listed.expiry;
}
