import { BadInput } from '#libs/schemas';
import { rowsAbove, type FoundTable } from '../columns/find-table';
import { cellText, filledTexts } from '../sheets/sheet';
import { wordsOf } from '../values/words';
import type { HistoryField } from './history-titles';
import { eventNamed } from './history-words';
import { isTitledAsDone, speaksOfAnEnding } from './row-state';

type Table = FoundTable<HistoryField>;

const WORDS_IN_A_TITLE = 10;
// Fewer words than a Status may have: in a title, "draft" or "open" need not speak of a survey.
const STILL_TO_COME = /\b((over)?due|next|planned|scheduled|upcoming|outstanding|pending)\b/i;
const LABELLED_DATE = /:.*\d/;

/** A title such as "Withdrawn certificates" or "Surveys due" may hold for every row, where no row tells its own state. */
export function refuseDoubtfulTitle(table: Table): void {
  const { columns, titles, body } = table.header;
  if (columns.state !== undefined) return;
  const tellsOfEndings = (): boolean =>
    (columns.withdrawnOn ?? columns.suspendedOn) !== undefined ||
    body.some(({ cells }) => eventNamed(cellText(cells[columns.event ?? -1])) === 'withdrawal');
  const mayHoldDueDates =
    columns.date !== undefined && columns.result === undefined && !isTitledAsDone(titles[columns.date] ?? '');
  for (const { place, text } of titlesOver(table)) {
    const doubt =
      (speaksOfAnEnding(text) && !tellsOfEndings() && 'these certificates no longer hold') ||
      (mayHoldDueDates && STILL_TO_COME.test(text) && 'these surveys have not been done');
    if (doubt) throw BadInput.at(place, `"${text}" may mean that ${doubt}; add a column Status`);
  }
}

/** The sheet's name and the short lines above the header, without particulars such as "Next survey: 2025-06-14". */
function titlesOver(table: Table): { place: string; text: string }[] {
  const lines = rowsAbove(table).flatMap(({ number, cells }) => {
    const [text, ...others] = filledTexts(cells);
    return text === undefined || others.length > 0 ? [] : { place: `row ${number}`, text };
  });
  return [{ place: 'sheet', text: table.sheet.name }, ...lines].filter(
    ({ text }) => wordsOf(text).length <= WORDS_IN_A_TITLE && !LABELLED_DATE.test(text),
  );
}
