import type { z } from 'zod';
import type { RowReader } from '../columns/read-rows';
import type { Row } from '../sheets/sheet';
import { DATES, PERIODIC, type HistoryField } from './history-titles';
import { eventNamed, EVENTS_IN_WORDS } from './history-words';
import type { ListedEvent, listedEventSchema } from './listed-event';

type Reader = RowReader<HistoryField>;
type Facts = Partial<z.input<typeof listedEventSchema>>;

/** The events that one row tells of. */
export function factsIn(reader: Reader, row: Row): Facts[] {
  const dates = Object.fromEntries(DATES.map((field) => [field, reader.date(row, field)]));
  const { issuedOn, expiry, previousExpiry, until, initialSurvey, renewalSurvey } = dates;
  const told = { place: reader.text(row, 'place'), by: reader.text(row, 'by'), remarks: reader.text(row, 'remarks') };
  const paper = { ...told, issuedOn, expiry, previousExpiry };
  const named = reader.text(row, 'event');
  const extension = (date: string): Facts => ({
    ...told,
    event: 'extension',
    date,
    under: paragraphIn(reader, row, named),
    until: until ?? reader.refuse(row, 'until', 'the last day of the extension is missing'),
  });
  const periodic = PERIODIC.flatMap((field): Facts[] =>
    dates[field] ? [{ event: field === 'intermediateSurvey' ? 'intermediate' : 'annual', date: dates[field] }] : [],
  );
  const { withdrawnOn } = dates;
  const beside: Facts[] = [...periodic, ...(withdrawnOn ? [{ event: 'withdrawal', date: withdrawnOn } as const] : [])];
  if (named !== undefined && reader.has('date')) {
    const unknown = `"${named}" is not one of ${EVENTS_IN_WORDS}`;
    const event = eventNamed(named) ?? reader.refuse(row, 'event', unknown);
    const date =
      dates.date ??
      (event === 'certificate' ? issuedOn : undefined) ??
      reader.refuse(row, 'date', 'the date is missing');
    const isFull = ['initial', 'renewal', 'certificate'].includes(event);
    return [
      event === 'extension'
        ? extension(date)
        : { ...(isFull ? paper : told), event, date, result: resultIn(reader, row) },
      ...beside,
    ];
  }
  if (resultIn(reader, row) !== 'satisfactory')
    reader.refuse(row, 'result', 'a survey that failed needs a row of its own, with its kind and date');
  if (until !== undefined)
    reader.refuse(row, 'until', 'an extension needs a row of its own, with the day it was granted');
  if (dates.date !== undefined && reader.has('event') && !expiry)
    reader.refuse(row, 'event', 'the kind of survey is missing');
  const date = renewalSurvey ?? initialSurvey ?? dates.date ?? issuedOn;
  if (date === undefined && (expiry !== undefined || beside.length === 0))
    reader.refuse(row, 'issuedOn', 'the date of issue, or of the survey behind it, is missing');
  const event = renewalSurvey ? 'renewal' : initialSurvey ? 'initial' : 'certificate';
  return [...(date === undefined ? [] : [{ ...paper, event, date } as const]), ...beside];
}

/** A survey that a history lists as done, with no result, was passed. */
function resultIn(reader: Reader, row: Row): ListedEvent['result'] {
  const result = reader.text(row, 'result') ?? 'satisfactory';
  if (/^(satisfactory|sat|ok|pass(ed)?|completed?|done|credited|endorsed)$/i.test(result)) return 'satisfactory';
  if (/^(unsatisfactory|not satisfactory|unsat|fail(ed)?)$/i.test(result)) return 'unsatisfactory';
  return reader.refuse(row, 'result', `"${result}" is neither satisfactory nor unsatisfactory`);
}

function paragraphIn(reader: Reader, row: Row, event = ''): ListedEvent['under'] {
  const digit = /\b10[.,]([3-6])0*\b/.exec(reader.text(row, 'under') ?? event)?.[1];
  if (digit === undefined) reader.refuse(row, 'under', 'an extension needs its paragraph: 10.3, 10.4, 10.5 or 10.6');
  return `10.${digit}` as ListedEvent['under'];
}
