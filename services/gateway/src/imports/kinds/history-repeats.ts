import type { Loaded } from '#libs/contracts';
import { refusedFor } from '../job';
import { groupedBy, isPaper, opensACertificate, type Listed } from './history-step';

/**
 * The outcome of each event that another row tells as well, or better. Of the certificates that one survey brought,
 * as a short-term and then a full-term one, the last to be issued counts.
 */
export function settleRepeats(values: readonly Listed[]): Map<Listed, Loaded> {
  const settled = new Map<Listed, Loaded>();
  for (const group of groupedBy(values, factOf).values()) {
    const [best, ...others] = group.toSorted((a, b) => rankOf(b).localeCompare(rankOf(a))) as [Listed, ...Listed[]];
    const isRival = (other: Listed): boolean => isPaper(other) && other.expiry !== best.expiry;
    const rival = others.find((other) => isRival(other) && issueOf(other) === issueOf(best));
    const cause = `one certificate cannot expire both on ${best.expiry} and on ${rival?.expiry}`;
    const replaced = {
      cause: `the certificate issued on ${issueOf(best)} replaced this one, so this row adds nothing`,
    };
    if (rival) for (const each of group) settled.set(each, refusedFor(cause, 'expiry'));
    else
      for (const each of others) settled.set(each, { outcome: 'unchanged', warnings: isRival(each) ? [replaced] : [] });
  }
  return settled;
}

/** Rows that tell the same fact give the same text. */
export function factOf(listed: Listed): string {
  return opensACertificate(listed) ? listed.date : `${listed.event} ${listed.date} ${listed.result}`;
}

function issueOf({ issuedOn, date }: Listed): string {
  return issuedOn ?? date;
}

function rankOf(listed: Listed): string {
  return `${+isPaper(listed)} ${issueOf(listed)} ${+(listed.event !== 'certificate')}`;
}
