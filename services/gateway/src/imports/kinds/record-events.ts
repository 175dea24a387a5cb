import { Refusal, routes, surveyKindSchema, type Loaded } from '#libs/contracts';
import type { CalendarDate } from '#libs/quantities';
import type { HistoryEvent } from '#libs/schemas';
import { refusedFor } from '../job';
import {
  isOfSameSurvey,
  isOpening,
  isRecordOf,
  maySign,
  opensACertificate,
  type HistoryStep,
  type Listed,
} from './history-step';

const ACTS = ['extension', 'revalidation', 'withdrawal'];

/** What the events are laid over. */
export interface Ground {
  readonly recorded: readonly HistoryEvent[];
  /** The first day of the certificate that they can rest on; undefined where she has none. */
  readonly since?: CalendarDate;
  /** That certificate is not stored yet, so they can only be reported. */
  readonly unchecked?: boolean;
}

export async function recordEach(step: HistoryStep, ground: Ground): Promise<Loaded[]> {
  const { values, job } = step;
  const failed = await failedSurveysOf(step);
  const loaded: Loaded[] = [];
  const supposed: object[] = [];
  for (const listed of values) {
    const isKnown =
      listed.result === 'satisfactory'
        ? ground.recorded.some((event) => isRecordOf(event, listed))
        : failed.includes(`${listed.event} ${listed.date}`);
    const obstacle = isKnown ? undefined : obstacleTo(listed, step, ground);
    if (isKnown) loaded.push({ outcome: 'unchanged' });
    else if (obstacle !== undefined) loaded.push(refusedFor(obstacle));
    else {
      const isTried = !ground.unchecked && listed.result === 'satisfactory';
      const answer = job.preview ? isTried && (await suppose(step, listed, supposed)) : await record(step, listed);
      const awaitsIssue = opensACertificate(listed)
        ? [{ cause: 'the survey is recorded; issue its certificate here' }]
        : [];
      loaded.push(answer instanceof Refusal ? refusedFor(answer) : { outcome: 'created', warnings: awaitsIssue });
    }
  }
  return loaded;
}

function obstacleTo(
  listed: Listed,
  { caller, clock }: HistoryStep,
  { since, recorded }: Ground,
): string | Refusal | undefined {
  const { event, date } = listed;
  const future = clock.refuseFuture('date', date);
  if (future) return future;
  if (since === undefined) return 'she has no certificate here for that day, and the table gives none with its expiry';
  if (date < since) return `it comes before her certificate of ${since}, and only what followed that can be added`;
  const other = opensACertificate(listed) && recorded.filter(isOpening).find((each) => isOfSameSurvey(each, listed));
  if (other)
    return `the certificate of that survey is recorded with the expiry ${other.expiry}; void it if that is wrong`;
  if (event === 'certificate') return 'she has another certificate here; name the survey behind this one';
  if (!ACTS.includes(event) && !surveyKindSchema.safeParse(event).success)
    return `a table cannot enter "${event}"; enter it for the ship herself, or bring her signed file`;
  return maySign(caller) ? undefined : 'only a surveyor or her flag can record this';
}

/** An unsatisfactory survey leaves no trace in the certificate's history. */
async function failedSurveysOf({ values, params, ask }: HistoryStep): Promise<string[]> {
  if (values.every(({ result }) => result === 'satisfactory')) return [];
  const surveys = await ask(routes.listSurveys, { params, query: { limit: 1000 } });
  if (surveys instanceof Refusal) return [];
  return surveys.items.flatMap(({ kind, completed, result }) =>
    result === 'unsatisfactory' ? [`${kind} ${completed}`] : [],
  );
}

function record({ params, ask }: HistoryStep, listed: Listed): Promise<unknown> {
  const { event, date, place, by, remarks, result, under, until } = listed;
  const key = `${event} ${date} ${result}`;
  if (ACTS.includes(event)) {
    const terms =
      event === 'withdrawal' ? { reason: remarks ?? 'Not stated' } : { remarks, ...(under && { under, until }) };
    return ask(routes.recordCertificateEvent, { params, body: { event, date, place, ...terms }, key });
  }
  const body = {
    kind: event,
    certificate: params.kind,
    completed: date,
    place: place ?? 'Not stated',
    result,
    surveyor: by,
    remarks,
  };
  return ask(routes.recordSurvey, { params, body, key });
}

/** Tries the event on top of those before it in the table, which `supposed` gathers. */
async function suppose({ params, ask }: HistoryStep, listed: Listed, supposed: object[]): Promise<unknown> {
  const { event, date, under, until } = listed;
  const tried = { event, date, ...(under && { under, until }) };
  const body = { events: [...supposed, tried], surveysKeptUp: false };
  const answer = await ask(routes.tryCertificateDates, { params, body });
  if (!(answer instanceof Refusal)) supposed.push(tried);
  return answer;
}
