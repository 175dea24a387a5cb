import { Injectable } from '@nestjs/common';
import { events } from '#libs/contracts';
import { Outbox, sha256 } from '#libs/messaging';
import { sql, type Transaction } from '#libs/platform';
import { historyRows } from '../history/stored-history';
import { latestAssessment } from './assessment-copies';
import { shipTimeline } from './ship-timeline';

/** Publishes a ship's answers for every day, so that a list needs no rule and no job has to expire anything. */
@Injectable()
export class StatusPublisher {
  constructor(private readonly outbox: Outbox) {}

  /** As `refresh`. It passes over a ship with no history and no date from a rule, which has nothing to publish. */
  async refreshMany(tx: Transaction, shipIds: readonly string[]): Promise<void> {
    await tx.lockAll(shipIds.map(lockOf));
    const ships = await tx.all<{ shipId: string }>(sql`
      select ship_id from history_events where ship_id = any (${shipIds})
      union select ship_id from published_statuses where ship_id = any (${shipIds})
      union select ship_id from assessment_copies where ship_id = any (${shipIds}) and json_array_length(deadlines) > 0`);
    for (const { shipId } of ships) await this.refresh(tx, shipId);
  }

  /** Publishes only what differs from the last time. */
  async refresh(tx: Transaction, shipId: string): Promise<void> {
    // A new ship has no row to lock yet, and her first assessment may be handled at the same moment.
    await tx.lock(lockOf(shipId));
    const assessment = await latestAssessment(tx, shipId);
    const { intervals, deadlines } = shipTimeline(await historyRows(tx, shipId), assessment?.deadlines ?? []);
    const status = {
      intervals: intervals.map(
        ({ from, to, kind, status, reason, expiry, extendedUntil, mayNotSail, next, certificate }) => ({
          ...{ from, to, kind, status, reason, expiry, extendedUntil, mayNotSail, certificateId: certificate?.id },
          ...{ nextSurvey: next?.survey, nextFrom: next?.from, nextTo: next?.to },
        }),
      ),
      deadlines: deadlines.map(({ stands, survey, ...deadline }) => ({
        ...deadline,
        survey: survey ?? undefined,
        standsFrom: stands.from,
        standsTo: stands.to,
      })),
    };
    const hash = sha256(JSON.stringify(status));
    const changed = await tx.first(
      intervals.length + deadlines.length === 0
        ? sql`delete from published_statuses where ship_id = ${shipId} returning 1`
        : sql`
          insert into published_statuses values (${shipId}, ${hash})
          on conflict (ship_id) do update set hash = excluded.hash where published_statuses.hash <> excluded.hash
          returning 1`,
    );
    if (changed) await this.outbox.add(tx, shipId, events.StatusChangedSchema, status);
  }
}

function lockOf(shipId: string): string {
  return `status:${shipId}`;
}
