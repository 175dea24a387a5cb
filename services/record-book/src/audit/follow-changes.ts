import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { events } from '#libs/contracts';
import { HearsMany, type Heard } from '#libs/messaging';
import { BackgroundLoop, Clock, Database, log, sql, type Transaction } from '#libs/platform';
import type { BookPart } from '#libs/schemas';
import { Books } from '../book/books';
import type { LockedBook } from '../book/open-book';
import { latestState } from './audit-states';
import { auditAgain, auditPairsFrom } from './keep-audited';
import { auditSignaturesDue, auditSoundingsDue } from './overdue';

const EVERY_MS = 10 * 60_000;

/** Findings also change with no entry: when a revision is accepted, and as the days pass. */
@Injectable()
export class FollowChanges implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly loop = new BackgroundLoop('The daily audit', () => this.auditNewDay(), EVERY_MS);
  private stopping = false;

  constructor(
    private readonly db: Database,
    private readonly books: Books,
    private readonly clock: Clock,
  ) {}

  onApplicationBootstrap(): void {
    this.loop.start();
  }

  onModuleDestroy(): Promise<void> {
    this.stopping = true;
    return this.loop.stop();
  }

  @HearsMany(events.ParticularsRevisedSchema)
  @HearsMany(events.RevisionDecidedSchema)
  async revised(tx: Transaction, heard: readonly Heard<{ accepted: boolean; revision: number }>[]): Promise<void> {
    const accepted = new Map(
      heard.flatMap(({ event, envelope }) => (event.accepted ? [[envelope.key, event.revision] as const] : [])),
    );
    if (accepted.size === 0) return;
    const begun = await tx.all<{ shipId: string; parts: BookPart[] }>(sql`
      select ship_id, array_agg(part) as parts from audit_states where ship_id = any (${[...accepted.keys()]})
      group by ship_id order by ship_id`);
    for (const { shipId, parts } of begun) await this.accepted(tx, shipId, accepted.get(shipId)!, parts);
  }

  private async accepted(tx: Transaction, shipId: string, revision: number, parts: readonly BookPart[]): Promise<void> {
    await this.books.locked(tx, shipId, async (book) => {
      // The first accepted revision holds for all earlier days.
      const from = book.particulars.accepted.slice(1).find(({ number }) => number === revision)?.holdsFrom;
      for (const part of parts) await auditAgain(book, part, from);
      await auditPairsFrom(book, from);
    });
  }

  private async auditNewDay(): Promise<boolean> {
    const behind = await this.db.all<{ shipId: string }>(
      sql`select distinct ship_id from audit_states where overdue_on < ${this.clock.today()}`,
    );
    for (const { shipId } of behind) {
      if (this.stopping) break;
      await this.db
        .transaction((tx) => this.books.locked(tx, shipId, auditOverdueToday))
        .catch((err: unknown) =>
          log.warn({ err, shipId }, 'the daily audit of a record book failed and will be repeated'),
        );
    }
    return false;
  }
}

/** Does nothing where it has been done today. */
export async function auditOverdueToday(book: LockedBook): Promise<void> {
  const behind = await book.db.all<{ part: BookPart }>(sql`
    update audit_states set overdue_on = ${book.today}
    where ship_id = ${book.shipId} and overdue_on < ${book.today} returning part`);
  for (const { part } of behind) {
    const state = await latestState(book, part);
    await (state ? auditSoundingsDue(book, state) : auditAgain(book, part));
    await auditSignaturesDue(book, part);
  }
}
