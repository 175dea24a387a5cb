import { Injectable } from '@nestjs/common';
import { events } from '#libs/contracts';
import { Hears } from '#libs/messaging';
import { Clock, json, sql, type Transaction } from '#libs/platform';

const PARTIES = sql`flag, administration, incoming_flag, operator_id, recognised_organisation_id`;

/** Two publishers write a ship's rows, in no order and perhaps in two processes. */
export function lockShipViews(tx: Transaction, shipIds: readonly string[]): Promise<void> {
  return tx.lockAll(shipIds.map((id) => `fleet:${id}`));
}

export function copyPartiesToDeadlines(tx: Transaction, shipIds: readonly string[]): Promise<void> {
  const hers = sql`(select ${PARTIES} from fleet where id = ship_id)`;
  return tx.run(sql`
    with changed as (
      update fleet_deadlines set (${PARTIES}) = ${hers}
      where ship_id = any (${shipIds}) and not exists (select ${PARTIES} intersect ${hers}) returning ship_id
    )
    insert into ships_to_review (ship_id) select distinct ship_id from changed`);
}

/** Each ship's status and deadlines for all days, as the certificate service worked them out. */
@Injectable()
export class StatusView {
  constructor(private readonly clock: Clock) {}

  @Hears(events.StatusChangedSchema)
  async changed(
    tx: Transaction,
    { intervals, deadlines }: events.StatusChanged,
    { key, sequence }: events.Envelope,
  ): Promise<void> {
    await lockShipViews(tx, [key]);
    const isNewest = await tx.first(sql`
      insert into fleet_status_versions values (${key}, ${sequence})
      on conflict (ship_id) do update set sequence = excluded.sequence where fleet_status_versions.sequence <= excluded.sequence
      returning 1`);
    if (!isNewest) return;
    await tx.run(sql`
      with statuses as (delete from fleet_statuses where ship_id = ${key}),
      noted as (insert into ships_to_review (ship_id) select ${key}::uuid where ${deadlines.length > 0})
      delete from fleet_deadlines where ship_id = ${key}`);
    await tx.run(sql`
      insert into fleet_statuses
      select ${key}, sent.* from json_to_recordset(${json(intervals.map(statusRow))})
      as sent ("from" date, "to" date, status text, certificate json)`);
    await tx.run(sql`
      insert into fleet_deadlines (ship_id, key, stands_from, stands_to, is_past, type, kind, survey, description,
                                   "from", "to", exception, owner, condition_id, rule, ${PARTIES})
      select ${key}, key, "standsFrom", "standsTo", "standsTo" < ${this.clock.today()}, sent.type, kind, survey, description,
             "from", "to", exception, owner, "conditionId", rule, ${PARTIES}
      from json_to_recordset(${json(deadlines)}) as sent (
        key text, "standsFrom" date, "standsTo" date, type text, kind text, survey text, description text,
        "from" date, "to" date, exception boolean, owner text, "conditionId" text, rule text
      ) left join fleet on fleet.id = ${key}`);
  }
}

function statusRow(interval: events.StatusInterval): object {
  const { from, to, status, kind, reason, expiry, extendedUntil, nextSurvey } = interval;
  const next = nextSurvey && { survey: nextSurvey, from: interval.nextFrom, to: interval.nextTo };
  const mayNotSail = interval.mayNotSail || undefined;
  const certificate = { status, id: interval.certificateId, kind, reason, expiry, extendedUntil, mayNotSail, next };
  return { from, to, status, certificate };
}
