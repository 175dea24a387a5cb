import type { CertificateKind } from '#libs/schemas';
import type { FoundTable } from '../columns/find-table';
import type { RowReader } from '../columns/read-rows';
import { cellText, type Row } from '../sheets/sheet';
import { historyVocabulary, type HistoryField } from './history-titles';
import { certificateNamed, EVENTS_IN_WORDS, namesAnotherCertificate, wordsBesideTheEvent } from './history-words';

const ADD_A_COLUMN = 'add a column Certificate';

export function namesACertificate(text: string): boolean {
  return certificateNamed(text) !== undefined || namesAnotherCertificate(text);
}

/** Tells each row's certificate by its cell, else by its survey's name, else by the heading above it. */
export class WhichCertificate {
  private readonly headings: ReadonlyMap<Row, string | undefined>;
  private readonly listsOthers: boolean;
  private readonly told = new Set<string>();

  constructor(
    private readonly reader: RowReader<HistoryField>,
    table: FoundTable<HistoryField>,
  ) {
    this.headings = headingsOver(table);
    const stated = new Set(table.header.body.map((row) => cellText(reader.cell(row, 'certificate'))));
    this.listsOthers = [...stated].some(
      (text) => text !== '' && text !== reader.titleOf('certificate') && certificateNamed(text) !== 'iopp',
    );
  }

  /** Undefined, with one warning for each name, where the certificate is not kept here. */
  of(row: Row): CertificateKind | undefined {
    const { reader } = this;
    const stated = reader.text(row, 'certificate');
    if (stated !== undefined) return certificateNamed(stated) ?? this.skip(row, 'certificate', stated);
    const survey = reader.text(row, 'event') ?? '';
    const kind = certificateNamed(survey);
    if (kind !== undefined) return kind;
    if (wordsBesideTheEvent(survey).length > 0) {
      if (namesAnotherCertificate(survey) || historyVocabulary().isAboutAnotherSubject(survey))
        return this.skip(row, 'event', survey);
      const cause = `"${survey}" does not settle the survey or the certificate; name them as "IOPP" and one of ${EVENTS_IN_WORDS}`;
      reader.refuse(row, 'event', cause);
    }
    if (this.listsOthers) reader.refuse(row, 'certificate', 'the table lists several certificates; name this one');
    return this.byHeading(row);
  }

  private byHeading(row: Row): CertificateKind | undefined {
    const heading = this.headings.get(row);
    if (heading === undefined) {
      if (!this.reader.has('certificate'))
        this.tellOnce(undefined, undefined, `rows that name no certificate were read as IOPP; if not, ${ADD_A_COLUMN}`);
      return 'iopp';
    }
    const kind = certificateNamed(heading);
    if ((kind !== undefined) === namesAnotherCertificate(heading))
      this.reader.refuse(row, undefined, `the heading "${heading}" does not settle the certificate; ${ADD_A_COLUMN}`);
    return kind ?? this.skip(row, undefined, heading);
  }

  private skip(row: Row, field: HistoryField | undefined, name: string): undefined {
    this.tellOnce(row, field, `"${name}" is not about a certificate that is kept here, so its rows were skipped`);
  }

  private tellOnce(row: Row | undefined, field: HistoryField | undefined, cause: string): void {
    if (!this.told.has(cause)) this.reader.warn(row, field, cause);
    this.told.add(cause);
  }
}

/** The text of a row that holds only words, in one cell. */
export function headingIn({ cells }: Row): string | undefined {
  const [text, ...others] = cells.map(cellText).filter((each) => each !== '');
  return others.length === 0 && /\p{L}{3}/u.test(text ?? '') && !/\d{7}/.test(text!) ? text : undefined;
}

/** Headings part a table by certificate only if one of them names one. The first may stand above the header. */
function headingsOver({ sheet, header }: FoundTable<HistoryField>): Map<Row, string | undefined> {
  const above = sheet.rows.filter(({ number }) => number < header.row);
  const lines = above.map(({ cells }) => cells.map(cellText).join(' ').trim());
  // Headings over the columns, as "IOPP" beside "Load line", have already chosen the columns.
  const isOverColumns = (row: Row): boolean => row.number >= header.row - 2 && headingIn(row) === undefined;
  const titles = lines.flatMap((line, at) =>
    isOverColumns(above[at]!) && certificateNamed(line) !== undefined ? certificateNamed(line)! : line,
  );
  const hasSections = header.body.some((row) => namesACertificate(headingIn(row) ?? ''));
  let heading = [sheet.name, ...titles].findLast(namesACertificate);
  return new Map(header.body.map((row) => [row, (heading = (hasSections ? headingIn(row) : undefined) ?? heading)]));
}
