import type { CertificateKind } from '#libs/schemas';
import { wordsOf } from '../values/words';
import { listedEventSchema, type ListedEvent } from './listed-event';

type EventName = ListedEvent['event'];

const KINDS: readonly (readonly [CertificateKind, RegExp])[] = [
  ['unsp-exemption', /\bunsp\b/],
  ['iopp', /\biopp|\bi o p p\b|oil pollution (prev|cert)|marpol (annex )?(i|1)\b/],
  ['bch-fitness', /\bbch\b/],
  ['cas-statement', /\bcas\b|condition assessment/],
];
/** Papers that cite the same Annex, and are no certificates. */
const OTHER_PAPER = /\b(plan|sopep|smpep|manual|record book|insurance|liability|bunker)\b/;
const OTHER_CERTIFICATE = new RegExp(
  [
    'load ?lines?|safety (construction|equipment|radio|management)|ship security|maritime labour|safe manning',
    'air pollution|sewage|garbage|ballast water|anti ?fouling|energy efficiency|noxious|document of compliance',
    'illc|smc|issc|e?iapp|ispp|mlc|bwmc?|ieec?|nls|marpol (annex )?(ii|iii|iv|v|vi|[2-6])',
  ]
    .map((names) => `\\b(${names})\\b`)
    .join('|'),
);
// These also stand in lines such as "Class: DNV" and "Gross tonnage 5,000".
const OTHER_SUBJECT = '(class|classification|tonnage|registry|solas|ism|isps|doc|afs|clc)';
const OF_OTHER_SUBJECT = new RegExp(`(^|certificate of )${OTHER_SUBJECT}$|\\b${OTHER_SUBJECT} (cert|survey|audit)`);
const EVENTS: readonly (readonly [EventName, RegExp])[] = [
  ['withdrawal', /\bwithdr[ae]w/],
  ['revalidation', /\brevalid/],
  ['extension', /\bexten|verlanger/],
  ['initial', /\binitial|\binicial|erstbesicht|erstmalig/],
  ['renewal', /\brenew|\brenouvel|\brenovac|erneuerung/],
  ['intermediate', /\bintermed|zwischen/],
  ['annual', /\bann?u[ae]l|jahrlich/],
  ['additional', /\badditional|occasional/],
  ['certificate', /^(certificate|issue|issued|certificate issued)$/],
];
const IDLE_WORD = anyOf(`\\d+(st|nd|rd|th)?, first, second, third, fourth, no, of, the, and, under, reg, regulation,
  survey, inspection, endorsement, endorsed, done, completed, held, mandatory, statutory, harmoni[sz]ed, hssc,
  periodical, cert, certificate, full, short, term, besichtigung, visite, de, reconocimiento`);
const WORD_OF_A_KIND =
  anyOf(`[iopab], iopp\\w?, int, international, oil, pollution, prev, prevention, marpol, annex, form,
  supplement, bch, code, fitness, cas, condition, assessment, scheme, statement, compliance, unsp, barge, exemption`);

export const EVENTS_IN_WORDS = EVENTS.map(([event]) => event)
  .reverse()
  .join(', ');

export function certificateNamed(written: string): CertificateKind | undefined {
  return OTHER_PAPER.test(wordsOf(written).join(' ')) ? undefined : among(KINDS, written);
}

/** Whether the text names a ship's certificate that is not kept here. */
export function namesAnotherCertificate(written: string): boolean {
  const text = wordsOf(written).join(' ');
  return OTHER_CERTIFICATE.test(text) || OF_OTHER_SUBJECT.test(text);
}

export function namesACertificate(text: string): boolean {
  return certificateNamed(text) !== undefined || namesAnotherCertificate(text);
}

/** Our own lists also name events that a table cannot enter, such as `flag-change`. */
export function eventNamed(written: string): EventName | undefined {
  return among(EVENTS, written) ?? listedEventSchema.shape.event.safeParse(written.toLowerCase()).data;
}

/** What a survey's name says besides its kind: "load line" in "Load line annual survey". */
export function wordsBesideTheEvent(written: string): string[] {
  if (listedEventSchema.shape.event.safeParse(written.toLowerCase()).success) return [];
  return wordsOf(written).filter((word) => !IDLE_WORD.test(word) && among(EVENTS, word) === undefined);
}

/** The same, for a survey whose certificate is settled: "due" in "IOPP and ISPP annual due". */
export function wordsBesideEventAndCertificate(written: string): string[] {
  return wordsBesideTheEvent(written).filter((word) => !WORD_OF_A_KIND.test(word) && !namesAnotherCertificate(word));
}

/** Matches the whole of a text that is one of the patterns, which are parted by commas. */
export function anyOf(patterns: string): RegExp {
  return new RegExp(`^(${patterns.split(/,\s*/).join('|')})$`);
}

function among<Meaning>(meanings: readonly (readonly [Meaning, RegExp])[], written: string): Meaning | undefined {
  const text = wordsOf(written).join(' ');
  return meanings.find(([, words]) => words.test(text))?.[0];
}
