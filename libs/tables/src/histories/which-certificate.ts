import type { CertificateKind } from '#libs/schemas';
import type { RowReader } from '../columns/read-rows';
import { cellText, type Row } from '../sheets/sheet';
import type { Headings } from './headings';
import { historyVocabulary, type HistoryField } from './history-titles';
import { certificateNamed, EVENTS_IN_WORDS, namesAnotherCertificate, wordsBesideTheEvent } from './history-words';

const ADD_A_COLUMN = 'add a column Certificate';

/** Tells each row's certificate by its cell, else by its survey's name, else by the heading above it. */
export class WhichCertificate {
  private readonly listsOthers: boolean;
  private readonly told = new Set<string>();

  constructor(
    private readonly reader: RowReader<HistoryField>,
    private readonly headings: Headings,
    body: readonly Row[],
  ) {
    const stated = new Set(body.map((row) => cellText(reader.cell(row, 'certificate'))));
    this.listsOthers = [...stated].some(
      (text) => text !== '' && text !== reader.titleOf('certificate') && certificateNamed(text) !== 'iopp',
    );
  }

  /** Undefined, with one warning for each name, where the certificate is not kept here. */
  of(row: Row): CertificateKind | undefined {
    const { reader } = this;
    const notInForce = this.headings.notInForce.get(row);
    if (notInForce !== undefined)
      return this.tellOnce(row, undefined, `the rows under "${notInForce}" were skipped, as not in force`);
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
    const heading = this.headings.subjects.get(row);
    if (heading === undefined) {
      if (!this.reader.has('certificate'))
        this.tellOnce(undefined, undefined, `rows that name no certificate were read as IOPP; if not, ${ADD_A_COLUMN}`);
      return 'iopp';
    }
    const kind = certificateNamed(heading);
    const isOther = namesAnotherCertificate(heading) || (!kind && historyVocabulary().isAboutAnotherSubject(heading));
    if ((kind !== undefined) === isOther)
      this.reader.refuse(row, undefined, `the heading "${heading}" does not settle the certificate; ${ADD_A_COLUMN}`);
    return kind ?? this.skip(row, undefined, heading);
  }

  private skip(row: Row, field: HistoryField | undefined, name: string): undefined {
    this.tellOnce(row, field, `"${name}" is not about a certificate that is kept here, so its rows were skipped`);
  }

  private tellOnce(row: Row | undefined, field: HistoryField | undefined, cause: string): undefined {
    if (!this.told.has(cause)) this.reader.warn(row, field, cause);
    this.told.add(cause);
  }
}
