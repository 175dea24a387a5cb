import { addMonths, earlierOf } from '#libs/quantities';
import type { HistoryEventOf } from '#libs/schemas';
import { CERTIFICATE_KINDS, cite } from '../kinds';
import { refuse, type Outcome } from '../refusal';
import { presentCertificate, type CertificationState, type Dating } from '../state';
import { expiryRefusal, newCycle, replacing, withFullTermExpiry } from './cycle';

/**
 * Enters a certificate that was issued elsewhere. The event's date is that of its survey. It can succeed an older one
 * from paper, but not one that was issued here.
 */
export function takeover(state: CertificationState, event: HistoryEventOf<'takeover'>): Outcome {
  const present = presentCertificate(state);
  const followsPaper = present?.issuedBy.event === 'takeover' && present.issuedOn < event.date;
  if (present && !present.withdrawal && !present.cessation && !followsPaper) {
    const reason = `The ship already has a certificate, issued on ${present.issuedOn}`;
    return refuse('already-certified', undefined, reason, 'Record the renewal survey, or void that certificate');
  }
  const { survey, date, expiry, specialCircumstances, issuedOn = date } = event;
  if (issuedOn < date) {
    const reason = `It was issued on ${issuedOn}, before its survey was completed on ${date}`;
    return refuse('issue-out-of-time', cite(state, '7.1'), reason, 'Check both dates with the issuer');
  }
  const previousExpiry = survey === 'initial' ? undefined : event.previousExpiry;
  const uncheckable = CERTIFICATE_KINDS[state.kind].harmonized && survey !== 'initial' && previousExpiry === undefined;
  const basis = { survey, completedOn: date, previousExpiry, ...(uncheckable ? {} : { specialCircumstances }) };
  const blank = newCycle(state, basis, event);
  const cycle = uncheckable ? { ...blank, dating: datingAsPrinted(state, event) } : blank;
  return (
    expiryRefusal(state, cycle, expiry, date) ??
    replacing(
      { ...state, awaitingIssue: undefined },
      { ...withFullTermExpiry(state, cycle, expiry), issuedOn, printedExpiry: expiry, cycleFixed: true },
      event,
    )
  );
}

/** Without the old expiry the paper is taken as full term. No renewal can give more than 5 years and 3 months. */
function datingAsPrinted(state: CertificationState, { date, expiry }: HistoryEventOf<'takeover'>): Dating {
  // Counted back from the expiry, as reg. 10.2.1 counts, so that month ends agree.
  const possible = addMonths(addMonths(expiry, -60), -3) <= date;
  const latestExpiry = possible ? expiry : earlierOf(expiry, addMonths(date, 63));
  return { rule: 'certificate.term', citation: cite(state, '10.2'), defaultExpiry: latestExpiry, latestExpiry };
}
