import { hasRole, Refusal, routes, type Loaded } from '#libs/contracts';
import type { HistoryEvent } from '#libs/schemas';
import { refusedFor } from '../job';
import { isPaper, isRecordOf, isSame, type HistoryStep, type Listed } from './history-step';
import { recordEach } from './record-events';

const ENDINGS: readonly Listed['event'][] = ['withdrawal', 'flag-change', 'scrapping', 'exemption-ended', 'arrival'];

/** Undefined where she has a certificate that was issued here, which no paper replaces. */
export async function takeOver(step: HistoryStep, recorded: readonly HistoryEvent[]): Promise<Loaded[] | undefined> {
  const { values, earlier, params, job, ask } = step;
  const opening = values.findLast(isPaper)!;
  const lostEnding = endingThatWouldBeLost(step, recorded);
  if (lostEnding) return values.map(() => lostEnding);
  const endorsed = values.filter(
    (each, at) =>
      each.date > opening.date &&
      each.result === 'satisfactory' &&
      ['annual', 'intermediate', 'extension', 'revalidation'].includes(each.event) &&
      values.findIndex((other) => isSame(each, other)) === at,
  );
  const isSurvey = opening.event !== 'certificate';
  const paper = {
    kind: params.kind,
    survey: isSurvey ? opening.event : undefined,
    surveyCompleted: isSurvey || opening.date !== opening.issuedOn ? opening.date : undefined,
    issuedOn: opening.issuedOn ?? opening.date,
    expiry: opening.expiry,
    previousExpiry:
      opening.previousExpiry ?? (opening.event === 'initial' ? undefined : earlier.findLast(isPaper)?.expiry),
    place: opening.place,
    by: opening.by,
    endorsements: endorsed.map(({ event, date, place, by, remarks, under, until }) => ({
      event,
      date,
      place,
      by,
      remarks,
      ...(under && { under, until }),
    })),
  };
  const body = { paper, preview: job.preview };
  const key = job.preview ? undefined : `takeover ${opening.date}`;
  const answer = await ask(routes.takeOverCertificate, { params, body, key });
  if (answer instanceof Refusal)
    return answer.problem.code === 'already-certified' ? undefined : values.map(() => refusedFor(answer));

  const contradictions = answer.findings.filter(({ type }) => type === 'contradiction').map(({ message }) => message);
  const objectionTo = ({ event, date }: Listed): string | undefined =>
    contradictions.find((message) => new RegExp(`^The ${event}( survey)? of ${date}`).test(message));
  const objection = contradictions.find((message) => /^The (certificate|takeover) /.test(message));
  if (objection !== undefined) return values.map(() => refusedFor(objection));
  const created = { outcome: 'created', proposed: answer.outcome === 'applied-for' } as const;
  // The audit sees one paper, and so misses a renewal that the table goes on to give.
  const gaps = answer.findings
    .filter(({ type, code }) => type === 'gap' && (step.isLast || code !== 'renewal-missing'))
    .map(({ message }) => message);
  if (opening.issuedOn === undefined) gaps.push("No date of issue is given, so it is entered with the survey's.");
  const onPaper = (each: Listed): boolean => [opening, ...endorsed].some((other) => isSame(each, other));
  const rest = values.filter((each) => !onPaper(each));
  const afterwards = await recordEach(
    { ...step, values: rest },
    { recorded, since: opening.date, unchecked: job.preview || created.proposed },
  );
  return values.map((each): Loaded => {
    if (each === opening) return { ...created, warnings: gaps.map((cause) => ({ cause })) };
    if (endorsed.includes(each)) return objectionTo(each) === undefined ? created : refusedFor(objectionTo(each)!);
    if (onPaper(each)) return { outcome: 'unchanged' };
    return afterwards[rest.indexOf(each)]!;
  });
}

/** A certificate that went in without the event that ended it would show as valid. */
function endingThatWouldBeLost(
  { values, isLast, caller }: HistoryStep,
  recorded: readonly HistoryEvent[],
): Loaded | undefined {
  const { ended } = values.findLast(isPaper)!;
  const endings = values.filter(({ event }) => ENDINGS.includes(event));
  if (ended !== undefined && isLast && endings.length === 0)
    return refusedFor(
      `the certificate is ${ended}, but since when? Add a row with the event "withdrawal" and its date`,
      'state',
    );
  const canEnter = ({ event }: Listed): boolean =>
    event === 'withdrawal' && hasRole(caller, 'flag-officer', 'surveyor');
  const lost = endings.find((ending) => !canEnter(ending) && !recorded.some((event) => isRecordOf(event, ending)));
  return lost && refusedFor(`the ${lost.event} of ${lost.date} ends this certificate, and this import cannot enter it`);
}
