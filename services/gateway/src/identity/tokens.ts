import { randomUUID } from 'node:crypto';
import { badInput, type Actor, type Caller, type Refusal, type Token } from '#libs/contracts';
import { sha256 } from '#libs/messaging';
import { json, prepared, sql, type Queries } from '#libs/platform';
import { addYears, type CalendarDate } from '#libs/quantities';
import { CALLER_COLUMNS, USERS } from './users';

export const TOKEN_COLUMNS = sql`id, name, created_at, issued_by, until, revoked_at`;

/** A new token's last day. */
export function lastDayOf(until: CalendarDate | undefined, today: CalendarDate): CalendarDate | Refusal {
  if (until !== undefined && until < today) return badInput({ place: 'until', cause: `${until} has passed` });
  return until ?? addYears(today, 1);
}

export function storeToken(
  db: Queries,
  userId: string,
  secret: string,
  name: string,
  until?: CalendarDate,
  issuedBy?: Actor,
): Promise<Token> {
  return db.one(sql`
    insert into tokens (id, user_id, name, hash, until, issued_by)
    values (${randomUUID()}, ${userId}, ${name}, ${sha256(secret)}, ${until}, ${json(issuedBy)})
    returning ${TOKEN_COLUMNS}`);
}

/**
 * For when a person takes over the account: whoever held it before must keep no way in. An administrator's tokens stay,
 * which are `admin-token`, with no last day, and those whose issuer has no organisation.
 */
export function revokeTokensOf(db: Queries, userId: string): Promise<void> {
  return db.run(sql`
    update tokens set revoked_at = now()
    where user_id = ${userId} and revoked_at is null and until is not null
      and (issued_by is null or issued_by ->> 'organisation' is not null)`);
}

export function callerWithToken(
  db: Queries,
  secret: string,
  today: CalendarDate,
): Promise<(Caller & { tokenId: string; tokenIssuedBy?: Actor }) | undefined> {
  return db.first(prepared`
    select ${CALLER_COLUMNS}, tokens.id as token_id, tokens.issued_by as token_issued_by
    from ${USERS} join tokens on tokens.user_id = users.id
    where tokens.hash = ${sha256(secret)} and tokens.revoked_at is null and users.active
      and (tokens.until is null or tokens.until >= ${today})`);
}
