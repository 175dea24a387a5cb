import { Refusal, routes, type Loaded } from '#libs/contracts';
import type { HistoryEvent, PaperCertificate } from '#libs/schemas';
import { refusedFor, type AnswerTo } from '../job';
import { isEnding, isPaper, isRecordOf, type HistoryStep, type Listed } from './history-step';
import { recordEach } from './record-events';

type Paper = Omit<PaperCertificate, 'id'>;
type Audit = AnswerTo<typeof routes.takeOverCertificate>;

const ENDORSEMENTS: readonly Listed['event'][] = ['annual', 'intermediate', 'extension', 'revalidation'];

/** Undefined where she has a certificate that was issued here, which no paper replaces. */
export async function takeOver(step: HistoryStep, recorded: readonly HistoryEvent[]): Promise<Loaded[] | undefined> {
  const { values, params, job, ask } = step;
  const opening = values.find(isPaper)!;
  // A certificate that went in without the event that ended it would show as valid.
  const endings = values.filter((each) => isEnding(each) && !recorded.some((event) => isRecordOf(event, each)));
  const lost = endings.find(({ event }) => event !== 'withdrawal');
  const cause = `the ${lost?.event} of ${lost?.date} ends this certificate, and a table cannot enter it`;
  if (lost) return values.map(() => refusedFor(cause));

  const face = eventsOnPaper(paperOf(step, []))[0]!;
  const isEndorsement = (each: Listed): boolean =>
    each.date > opening.date && each.result === 'satisfactory' && ENDORSEMENTS.includes(each.event);
  const shown = [...values.filter((each) => isEndorsement(each) && !isRecordOf(face, each)), ...endings.slice(0, 1)];
  const audit = await ask(routes.takeOverCertificate, { params, body: { paper: paperOf(step, shown), preview: true } });
  if (audit instanceof Refusal)
    return audit.problem.code === 'already-certified' ? undefined : values.map(() => refusedFor(audit));
  const objection = objectionIn(audit, 'The (certificate|takeover|withdrawal) ');
  if (objection !== undefined) return values.map(() => refusedFor(objection));

  const objectionTo = ({ event, date }: Listed): string | undefined =>
    objectionIn(audit, `The ${event}( survey)? of ${date}`);
  const paper = paperOf(
    step,
    shown.filter((each) => objectionTo(each) === undefined),
  );
  const key = `takeover ${opening.date}`;
  const answer = job.preview ? audit : await ask(routes.takeOverCertificate, { params, body: { paper }, key });
  if (answer instanceof Refusal) return values.map(() => refusedFor(answer));

  const created = { outcome: 'created', proposed: answer.outcome === 'applied-for' } as const;
  const rest = values.filter((each) => each !== opening && !shown.includes(each));
  const afterwards = await recordEach(
    { ...step, values: rest },
    { recorded: [...recorded, face], since: opening.date, unchecked: job.preview || created.proposed },
  );
  return values.map((each): Loaded => {
    if (each === opening) return { ...created, warnings: gapsIn(audit, step).map((gap) => ({ cause: gap })) };
    if (shown.includes(each)) return objectionTo(each) === undefined ? created : refusedFor(objectionTo(each)!);
    return afterwards[rest.indexOf(each)]!;
  });
}

/** What her history would hold if the paper were entered. */
export function eventsOnPaper({ surveyCompleted, issuedOn, expiry, endorsements, withdrawnOn }: Paper): HistoryEvent[] {
  const withdrawal = withdrawnOn ? [{ event: 'withdrawal', date: withdrawnOn } as const] : [];
  return [{ event: 'takeover', date: surveyCompleted ?? issuedOn, issuedOn, expiry }, ...endorsements, ...withdrawal];
}

function paperOf({ values, earlier, params }: HistoryStep, shown: readonly Listed[]): Paper {
  const opening = values.find(isPaper)!;
  const survey = opening.event === 'initial' || opening.event === 'renewal' ? opening.event : undefined;
  const withdrawal = shown.find(isEnding);
  const endorsements = shown
    .filter((each) => each !== withdrawal)
    .map(({ event, date, place, by, remarks, under, until }) => ({
      event,
      date,
      place,
      by,
      remarks,
      ...(under && { under, until }),
    }));
  return {
    kind: params.kind,
    survey,
    surveyCompleted: survey || opening.date !== opening.issuedOn ? opening.date : undefined,
    issuedOn: opening.issuedOn ?? opening.date,
    expiry: opening.expiry!,
    previousExpiry: opening.previousExpiry ?? (survey === 'initial' ? undefined : earlier.findLast(isPaper)?.expiry),
    place: opening.place,
    by: opening.by,
    endorsements: endorsements as Paper['endorsements'],
    withdrawnOn: withdrawal?.date,
    withdrawnBecause: withdrawal?.remarks,
  };
}

function objectionIn({ findings }: Audit, opening: string): string | undefined {
  const pattern = new RegExp(`^${opening}`);
  return findings.find(({ type, message }) => type === 'contradiction' && pattern.test(message))?.message;
}

function gapsIn({ findings }: Audit, { values, isLast }: HistoryStep): string[] {
  // The audit sees one paper, and so misses a renewal that the table goes on to give.
  const gaps = findings
    .filter(({ type, code }) => type === 'gap' && (isLast || code !== 'renewal-missing'))
    .map(({ message }) => message);
  const isDated = values.find(isPaper)!.issuedOn !== undefined;
  return isDated ? gaps : [...gaps, "No date of issue is given, so it is entered with the survey's."];
}
