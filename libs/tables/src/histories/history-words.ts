import type { CertificateKind } from '#libs/schemas';
import { wordsOf } from '../values/words';
import { listedEventSchema, type ListedEvent } from './listed-event';

type EventName = ListedEvent['event'];

const KINDS: readonly (readonly [CertificateKind, RegExp])[] = [
  ['unsp-exemption', /\bunsp\b/],
  ['iopp', /\biopp|oil pollution prevention|marpol (annex )?(i|1)\b/],
  ['bch-fitness', /\bbch\b/],
  ['cas-statement', /\bcas\b|condition assessment/],
];
/** Papers that cite the same Annex, and are no certificates. */
const OTHER_PAPER = /\b(plan|sopep|smpep|manual|record book|insurance|liability)\b/;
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
const IDLE_WORD =
  /^(\d+(st|nd|rd|th)?|first|second|third|fourth|no|of|the|under|reg|regulation|survey|inspection|endorsement|endorsed|mandatory|periodical|certificate|full|term|besichtigung|visite|de|reconocimiento)$/;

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

/** Our own lists also name events that a table cannot enter, such as `flag-change`. */
export function eventNamed(written: string): EventName | undefined {
  return among(EVENTS, written) ?? listedEventSchema.shape.event.safeParse(written.toLowerCase()).data;
}

/** What a survey's name says besides its kind: "load line" in "Load line annual survey". */
export function wordsBesideTheEvent(written: string): string[] {
  if (listedEventSchema.shape.event.safeParse(written.toLowerCase()).success) return [];
  return wordsOf(written).filter((word) => !IDLE_WORD.test(word) && among(EVENTS, word) === undefined);
}

function among<Meaning>(meanings: readonly (readonly [Meaning, RegExp])[], written: string): Meaning | undefined {
  const text = wordsOf(written).join(' ');
  return meanings.find(([, words]) => words.test(text))?.[0];
}
