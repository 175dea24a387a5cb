import { FIND_SHIPS, Refusal, routes, type Loaded } from '#libs/contracts';
import type { HistoryEvent } from '#libs/schemas';
import { refusedFor, type Step } from '../job';
import { isOpening, isPaper, isRecordOf, type HistoryStep, type Listed } from './history-step';
import { recordEach } from './record-events';
import { takeOver } from './take-over';

/** Each new certificate is taken over from paper, with its endorsements. Whatever else is new is recorded in turn. */
export async function loadHistory(step: Step<Listed>): Promise<Loaded[] | Refusal> {
  const { values, job, ask } = step;
  const { imo, kind } = values[0]!;
  const found = imo === undefined ? [] : await ask(FIND_SHIPS, { body: { imoNumbers: [imo] } });
  if (found instanceof Refusal) return found;
  const id = imo === undefined ? job.options.ship : found[0]?.id;
  if (id === undefined) return values.map(() => refusedFor(`no ship of yours has the IMO number ${imo}`, 'imo'));
  if (id !== (job.options.ship ?? id)) return values.map(() => refusedFor(`${imo} is another ship`, 'imo'));

  const history = await ask(routes.getCertificateHistory, { params: { id, kind } });
  if (history instanceof Refusal && history.problem.status !== 404) return history;
  const events = history instanceof Refusal ? [] : history.events;
  const voided = new Set(events.map((event) => (event.event === 'void' ? event.voids : null)));
  const recorded = events.filter((event) => !voided.has(event.id ?? ''));
  const since = recorded
    .filter(isOpening)
    .map(({ date }) => date)
    .sort()[0];
  const loaded: Loaded[] = [];
  for (const cycle of cyclesOf(values)) {
    const [earlier, isLast] = [values.slice(0, loaded.length), cycle.at(-1) === values.at(-1)];
    const cycleStep = { ...step, values: cycle, earlier, isLast, params: { id, kind } };
    const taken = isNewPaper(cycleStep, recorded) ? await takeOver(cycleStep, recorded) : undefined;
    loaded.push(...(taken ?? (await recordEach(cycleStep, { recorded, since }))));
  }
  return loaded.map((each) => ({ ...each, ship: id }));
}

/** The events, cut before the first one of each day on which a survey brought a certificate with its expiry. */
function cyclesOf(values: readonly Listed[]): Listed[][] {
  const firstDays = new Set(values.filter(isPaper).map(({ date }) => date));
  const cycles: Listed[][] = [];
  for (const listed of values) {
    if (firstDays.delete(listed.date) || cycles.length === 0) cycles.push([]);
    cycles.at(-1)!.push(listed);
  }
  return cycles;
}

function isNewPaper({ values }: HistoryStep, recorded: readonly HistoryEvent[]): boolean {
  const paper = values.findLast(isPaper);
  if (paper === undefined) return false;
  return !recorded.some((event) => isRecordOf(event, paper) || (isOpening(event) && event.date >= paper.date));
}
