import { refuse, type Caller, type Refusal } from '#libs/contracts';
import { sql, type Transaction } from '#libs/platform';
import { seenBy, type ShipRecord } from './ship-record';

/** Locks an IMO number, taken or not, so that two filings of one ship cannot both find it free. */
export async function lockImoNumber(tx: Transaction, imo: string): Promise<ShipRecord | undefined> {
  await lockImoNumbers(tx, [imo]);
  return tx.first(sql`select * from ships where imo = ${imo}`);
}

/** Always in the same order, so that two lists of the same ships cannot hold each other up for ever. */
export async function lockImoNumbers(tx: Transaction, imoNumbers: readonly string[]): Promise<void> {
  await tx.lockAll(imoNumbers.map((imo) => `imo:${imo}`));
  await tx.run(sql`select 1 from ships where imo = any (${imoNumbers}) order by id for no key update`);
}

/** A ship keeps one record. Its id is told only to a caller who may see it. */
export function refuseSecondRecord(caller: Caller, holder: ShipRecord): Refusal {
  const advice = seenBy(caller, holder)
    ? 'File a revision of that record instead.'
    : 'Her flag or her operator can hand her over, by a revision or a link.';
  return refuse(409, 'imo-registered', `imo: ${holder.imo} is already registered. ${advice}`, {
    ship: seenBy(caller, holder)?.id,
  });
}
