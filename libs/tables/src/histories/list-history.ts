import { tableOf, type Columns, type Table } from '../writing/table';
import type { ListedEvent } from './listed-event';

export type HistoryLine = Partial<Omit<ListedEvent, 'row'>>;

const COLUMNS: Columns<HistoryLine> = {
  'IMO number': ({ imo }) => imo,
  Certificate: ({ kind }) => kind,
  Event: ({ event }) => event,
  Date: ({ date }) => date,
  Result: ({ result }) => result,
  Place: ({ place }) => place,
  Surveyor: ({ by }) => by,
  'Issued on': ({ issuedOn }) => issuedOn,
  Expiry: ({ expiry }) => expiry,
  'Previous expiry': ({ previousExpiry }) => previousExpiry,
  'Extended under': ({ under }) => under,
  'Extended until': ({ until }) => until,
  Remarks: ({ remarks }) => remarks,
};

/** Events as a list that `readHistoryTable` reads back. */
export function historyTable(lines: readonly HistoryLine[]): Table {
  return tableOf(COLUMNS, lines);
}
