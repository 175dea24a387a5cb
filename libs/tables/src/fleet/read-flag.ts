import { FLAG_CODES } from '#libs/schemas';
import { quotedCell, type Reading } from '../values/reading';
import { LANGUAGES, listOf, splitBrackets, wordsOf } from '../values/words';
import { AMBIGUOUS_FLAGS, OTHER_FLAG_NAMES, PARENT_STATES, THREE_LETTER_CODES } from './flag-names';

const IDLE_WORDS = new Set(listOf('of, the, and, islands, island, isl, is, flag, ship, shipping, eu'));
const STYLES_OF_A_STATE =
  /\b(republic|rep|kingdom|union|commonwealth|state|federal|international|int|intl|register|registry)\b/g;
// A code after a name is a part of its own, as in "Norway NIS".
const SEPARATORS = /,|\/| - | (?=[A-Z]{3}\s*$)/;
const NOT_HERS = /\b(false|fake|fraudulent|unknown|ex|former|formerly)\b/;
const SHORT_FORMS = new Map(Object.entries({ saint: 'st', rep: 'republic', dem: 'democratic' }));

/** The ISO 3166 code for a flag's name or code. The name outranks a code beside it: `Portugal (MAR)` is PT. */
export function readFlag(text: string): Reading<string> {
  const { outside, inside } = splitBrackets(text);
  const meanings = AMBIGUOUS_FLAGS.get(wordsOf(text).join(' '));
  if (meanings !== undefined) return { cause: `${quotedCell(text)} may be ${meanings}; write the name in full` };
  if (NOT_HERS.test(wordsOf(text).join(' ')))
    return { cause: `${quotedCell(text)} marks a flag as false, former or unknown, so none was read` };
  const value =
    codeOf(text) ?? codeOf(`${outside} ${inside[0] ?? ''}`) ?? codeOfParts(outside.split(SEPARATORS), inside);
  return value === undefined ? { cause: `${quotedCell(text)} is not a flag State that we know` } : { value };
}

function codeOfParts(outside: readonly string[], inside: readonly string[]): string | undefined {
  const parts = [...outside, ...inside];
  const isCode = (part: string): boolean => part.trim().length <= 3;
  const codesOf = (texts: readonly string[]): string[] => [...new Set(texts.flatMap((part) => codeOf(part) ?? []))];
  const named = codesOf(parts.filter((part) => !isCode(part)));
  const codes = named.length > 0 ? named : codesOf(parts.filter((part) => part.trim().toUpperCase() !== 'MAR'));
  // In `Antilles (Netherlands)` the State only qualifies a register that we do not know.
  if (named.length === 1 && PARENT_STATES.has(named[0]!) && outside.every((part) => !isCode(part) && !codeOf(part)))
    return undefined;
  const territories = codes.length === 2 ? codes.filter((code) => !PARENT_STATES.has(code)) : codes;
  return territories.length === 1 ? territories[0] : undefined;
}

function codeOf(text: string): string | undefined {
  const words = wordsOf(text);
  const letters = words.join('').toUpperCase();
  if (FLAG_CODES.has(letters)) return letters;
  const keys = [keyOf(text), words.join(''), keyOf(words.join(' ').replace(STYLES_OF_A_STATE, ''))];
  const within = (names: Names): string | undefined => keys.map((key) => names.get(key)).find(Boolean);
  if (AMBIGUOUS_FLAGS.has(keys[0]!) || keys[0] === '') return undefined;
  return within((english ??= englishNames())) ?? within((translated ??= namesIn(LANGUAGES)));
}

function keyOf(name: string): string {
  const words = wordsOf(name).map((word) => SHORT_FORMS.get(word) ?? word);
  return words
    .filter((word) => !IDLE_WORDS.has(word))
    .sort()
    .join('');
}

/** A name that two countries share maps to the empty text. */
type Names = Map<string, string>;
let english: Names | undefined;
let translated: Names | undefined;

function englishNames(): Names {
  const names = namesIn(['en']);
  for (const [name, code] of [...THREE_LETTER_CODES, ...OTHER_FLAG_NAMES])
    names.set(keyOf(name), code).set(wordsOf(name).join(''), code);
  return names;
}

function namesIn(languages: readonly string[]): Names {
  const names: Names = new Map();
  for (const language of languages)
    for (const style of ['long', 'short'] as const) {
      const regions = new Intl.DisplayNames(language, { type: 'region', style });
      for (const code of FLAG_CODES) {
        const key = keyOf(regions.of(code) ?? code);
        if (key !== '') names.set(key, (names.get(key) ?? code) === code ? code : '');
      }
    }
  return names;
}
