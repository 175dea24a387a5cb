import { Vocabulary } from '../columns/vocabulary';
import { listOf } from '../values/words';

const ORDINALS = ['1st first', '2nd second', '3rd third', '4th fourth'];
const annual = (year: number): string[] =>
  [String(year), ...ORDINALS[year - 1]!.split(' ')].map((word) => `annual ${word}`);

const TITLES = {
  imo: listOf('IMO number, IMO no, OMI, LR/IMO, IMO-Nummer, IMO nr, ship IMO, vessel IMO'),
  certificate: listOf(`certificate type, certificate name, certificate title, certificate code, certificates, cert,
    cert type, cert name, cert code, document, document type, document name, Zeugnis, certificat, certificado`),
  event: listOf('survey type, type of survey, kind of survey, survey, type, kind, Besichtigung, visite'),
  date: listOf(
    'survey date, completed, date completed, completion date, completed on, done, date done, last done, last, held, Datum, fecha',
  ),
  state: listOf(
    'survey state, status, certificate status, certificate state, cert status, current status, validity status',
  ),
  result: listOf('outcome, pass/fail, Ergebnis, résultat'),
  issuedOn: listOf('issued, issue, certificate issued, certificate issue, certificate date, ausgestellt, délivré'),
  place: listOf('port, location, place of issue, issued at, Ort, lieu, lugar'),
  by: listOf('surveyor, surveyors, issued by, issuer, issuing authority, authority, recognised organisation, RO'),
  expiry: listOf(
    'expires, certificate expiry, expires on, valid until, valid to, expiration, validity, gültig bis, vencimiento',
  ),
  previousExpiry: listOf('former expiry, old expiry'),
  withdrawnOn: listOf('withdrawn, withdrawal, revoked, revoked on, revocation, cancelled, cancelled on, cancellation'),
  suspendedOn: listOf('suspended, suspension'),
  under: listOf('paragraph, extended under, regulation'),
  until: listOf('extended until, extended to, extension until, extended expiry'),
  initialSurvey: listOf('initial'),
  renewalSurvey: listOf('renewal, last renewal'),
  annualSurvey: listOf('annual, last annual'),
  annual1: annual(1),
  annual2: annual(2),
  annual3: annual(3),
  annual4: annual(4),
  intermediateSurvey: listOf('intermediate, last intermediate'),
  remarks: listOf('remark, note, notes, comment, comments, Bemerkungen'),
};
export type HistoryField = keyof typeof TITLES;

/** Columns that each hold the date of one kind of survey. */
export const PERIODIC = ['annualSurvey', 'annual1', 'annual2', 'annual3', 'annual4', 'intermediateSurvey'] as const;
export const DATES = [
  'date',
  'issuedOn',
  'expiry',
  'previousExpiry',
  'withdrawnOn',
  'until',
  'initialSurvey',
  'renewalSurvey',
  ...PERIODIC,
] as const;

let vocabulary: Vocabulary<HistoryField> | undefined;

export function historyVocabulary(): Vocabulary<HistoryField> {
  return (vocabulary ??= new Vocabulary({
    titles: TITLES,
    idleWords: listOf('iopp, survey, date, endorsed, endorsement'),
    // What is only due has not been done, and other certificates have dates too.
    otherSubjects: listOf(`next, due, window, range, planned, company, class, doc, smc, issc, iapp, ispp, mlc, safety,
      loadline, load, radio, ballast, insurance, hull, machinery, boiler, docking, drydock, bottom, tailshaft, sewage,
      air, bwm, iee, nls, afs, ism, isps, solas, tonnage`),
  }));
}
