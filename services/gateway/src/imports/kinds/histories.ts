import { FIND_SHIPS, Refusal, routes, type Loaded } from '#libs/contracts';
import type { HistoryEvent } from '#libs/schemas';
import { refusedFor, type Step } from '../job';
import { factOf, settleRepeats } from './history-repeats';
import {
  groupedBy,
  isEnding,
  isOpening,
  isPaper,
  isRecordOf,
  maySign,
  type HistoryStep,
  type Listed,
} from './history-step';
import { recordEach } from './record-events';
import { eventsOnPaper, takeOver } from './take-over';

/** Each new certificate is taken over from paper, with its endorsements. Whatever else is new is recorded in turn. */
export async function loadHistory(step: Step<Listed>): Promise<Loaded[] | Refusal> {
  const { values, job, ask } = step;
  const { imo, kind } = values[0]!;
  const found = imo === undefined ? [] : await ask(FIND_SHIPS, { body: { imoNumbers: [imo] } });
  if (found instanceof Refusal) return found;
  const id = imo === undefined ? job.options.ship : found[0]?.id;
  if (id === undefined) return values.map(() => refusedFor(`no ship of yours has the IMO number ${imo}`, 'imo'));
  if (id !== (job.options.ship ?? id)) return values.map(() => refusedFor(`${imo} is another ship`, 'imo'));

  const params = { id, kind };
  const recorded = await recordedEvents(step, params);
  if (recorded instanceof Refusal) return recorded;
  const openings = recorded.filter(isOpening).map(({ date }) => date);
  const since = openings.sort()[0];
  const outcomes = settleRepeats(values);
  const cycles = cyclesOf(
    values.filter((each) => !outcomes.has(each)),
    since,
  );
  for (const [at, cycle] of cycles.entries()) {
    const isLast = at === cycles.length - 1;
    const cycleStep = { ...step, values: cycle, earlier: cycles.slice(0, at).flat(), isLast, params };
    const undated = isLast ? endingWithoutDate(values, cycle, recorded) : undefined;
    const loaded =
      (undated && cycle.map(() => undated)) ??
      (isNewPaper(cycleStep, recorded) ? await takeOver(cycleStep, recorded) : undefined) ??
      (await recordEach(cycleStep, { recorded, since }));
    cycle.forEach((each, index) => outcomes.set(each, loaded[index]!));
  }
  const refused = new Map(
    [...outcomes].flatMap(([each, loaded]) => (loaded.outcome === 'refused' ? [[factOf(each), loaded]] : [])),
  );
  return values.map((each) => ({ ...(refused.get(factOf(each)) ?? outcomes.get(each)!), ship: id }));
}

/** What stands in her history and, for an operator, what it has sent that still waits for the flag. */
async function recordedEvents(
  { ask, caller }: Step<Listed>,
  params: HistoryStep['params'],
): Promise<HistoryEvent[] | Refusal> {
  const history = await ask(routes.getCertificateHistory, { params });
  if (history instanceof Refusal && history.problem.status !== 404) return history;
  const events = history instanceof Refusal ? [] : history.events;
  const voided = new Set(events.map((event) => (event.event === 'void' ? event.voids : null)));
  const standing = events.filter((event) => !voided.has(event.id ?? ''));
  if (maySign(caller)) return standing;
  const applications = await ask(routes.listApplications, { params: { id: params.id }, query: { limit: 1000 } });
  if (applications instanceof Refusal) return applications;
  const waiting = applications.items.flatMap(({ state, asked }) =>
    state === 'waiting' && asked.type === 'takeover' && asked.certificate === params.kind ? asked.paper : [],
  );
  return [...standing, ...waiting.flatMap(eventsOnPaper)];
}

/**
 * The events, cut before each day on which a survey brought a certificate with its expiry. An ending on that day is
 * the older certificate's, if there is one.
 */
function cyclesOf(values: readonly Listed[], since: string | undefined): Listed[][] {
  const cycles: Listed[][] = [[]];
  for (const [date, day] of groupedBy(values, (each) => each.date)) {
    const isCut = day.some(isPaper);
    const followsAnother = cycles.length > 1 || (since !== undefined && since < date);
    const older = isCut ? day.filter((each) => followsAnother && isEnding(each)) : day;
    cycles.at(-1)!.push(...older);
    if (isCut) cycles.push(day.filter((each) => !older.includes(each)));
  }
  return cycles.filter(({ length }) => length > 0);
}

/** The table calls her last certificate withdrawn or the like, and neither it nor her history says since when. */
function endingWithoutDate(
  values: readonly Listed[],
  cycle: readonly Listed[],
  recorded: readonly HistoryEvent[],
): Loaded | undefined {
  const from = cycle[0]!.date;
  const current = cycle.find(isPaper);
  const isOfCycle = (each: Listed): boolean => each.date >= from && !isEnding(each);
  const isReplaced = (each: Listed): boolean => isPaper(each) && (each.issuedOn ?? '') < (current?.issuedOn ?? '');
  const marked = values.findLast((each) => each.ended !== undefined && isOfCycle(each) && !isReplaced(each));
  if (marked === undefined || cycle.some(isEnding)) return undefined;
  if (recorded.some((event) => (isEnding(event) ? event.date >= from : isOpening(event) && event.date > marked.date)))
    return undefined;
  const cause = `the certificate is ${marked.ended}, but since when? Add a row with the event "withdrawal" and its date`;
  return refusedFor(cause, 'state');
}

function isNewPaper({ values }: HistoryStep, recorded: readonly HistoryEvent[]): boolean {
  const paper = values.find(isPaper);
  if (paper === undefined) return false;
  return !recorded.some((event) => isRecordOf(event, paper) || (isOpening(event) && event.date >= paper.date));
}
