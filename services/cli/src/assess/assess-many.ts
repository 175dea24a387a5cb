import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { isUndecided } from '#libs/findings';
import { EXIT } from '../exit-status';
import { resultsInOrder } from '../in-parallel';
import { columns, print } from '../output';
import { showProgress } from '../progress';
import { assessOneOfMany, type FileOptions, type FileResult } from './assess-file';

type Totals = Record<'complies' | 'fails' | 'undecided' | 'refused', number>;

/** Prints each result as it comes, so that memory does not grow with the fleet. */
export async function assessMany(
  paths: readonly string[],
  options: FileOptions,
  { jobs = availableParallelism(), json }: { readonly jobs?: number; readonly json?: boolean },
): Promise<void> {
  const totals: Totals = { complies: 0, fails: 0, undecided: 0, refused: 0 };
  const rows: string[][] = [];
  const refusals: string[] = [];
  const progress = showProgress(paths.length, 'ships');
  let opening = '{"ships": [\n';
  const inputs = paths.map((path) => ({ path, options }));
  for await (const result of resultsInOrder(join(__dirname, 'assess-file.js'), assessOneOfMany, inputs, jobs)) {
    totals['error' in result ? 'refused' : result.verdict]++;
    if ('error' in result) refusals.push(result.error);
    if (json) await print(opening + JSON.stringify(result));
    else rows.push(summaryRow(result));
    opening = ',\n';
    progress.advance();
  }
  progress.end();
  await print(json ? `\n], "totals": ${JSON.stringify(totals)}}\n` : summary(rows, totals));
  for (const refusal of refusals) console.error(refusal);
  process.exitCode = exitStatusOf(totals);
}

function summaryRow(result: FileResult): string[] {
  if ('error' in result) return [result.file, '', 'BAD INPUT'];
  const failed = result.findings.filter(({ status }) => status === 'fail').map(({ rule }) => rule);
  const undecided = result.findings.filter(isUndecided).length;
  const verdict = result.verdict === 'fails' ? 'FAILS' : result.verdict;
  return [result.file, result.name, verdict, result.ruleSet, String(undecided), failed.join(', ')];
}

function summary(rows: readonly string[][], { complies, fails, undecided, refused }: Totals): string {
  const table = columns([['File', 'Ship', 'Verdict', 'Rules', 'Undecided', 'Failed'], ...rows], 'llllrl');
  const counts = `${complies} comply, ${fails} fail, ${undecided} undecided, ${refused} refused`;
  return `${table.join('\n')}\n\n${rows.length} files: ${counts}\n`;
}

function exitStatusOf({ refused, fails, undecided }: Totals): number {
  if (refused > 0) return EXIT.badInput;
  if (fails > 0) return EXIT.notGood;
  return undecided > 0 ? EXIT.undecided : EXIT.good;
}
