import { CommanderError } from 'commander';
import { BadInput } from '#libs/schemas';
import { CommandFailed, EXIT } from './exit-status';
import { hasPrinted, printResult } from './output';

interface Failure {
  readonly exitStatus: number;
  /** With the names that the API's problem documents use. */
  readonly error: { readonly code: string; readonly detail: string };
}

/** Ends a command that gave no result: in words on standard error, and with `--json` as its one document too. */
export function reportFailure(thrown: unknown): void {
  // Commander has printed its own message, or the help that was asked for.
  if (thrown instanceof CommanderError && thrown.exitCode === 0) return;
  if (thrown instanceof BadInput || thrown instanceof CommandFailed) console.error(thrown.message);
  else if (!(thrown instanceof CommanderError)) console.error(thrown);
  const { exitStatus, error } = failureOf(thrown);
  process.exitCode = exitStatus;
  if (asksForJson(process.argv) && !hasPrinted()) printResult({ error }, { json: true }, String);
}

/** The options may be the very thing that could not be parsed. */
function asksForJson(args: readonly string[]): boolean {
  return args.find((each) => each === '--json' || each === '--') === '--json';
}

function failureOf(thrown: unknown): Failure {
  const detail = thrown instanceof Error ? thrown.message : String(thrown);
  if (thrown instanceof CommanderError)
    return { exitStatus: EXIT.badInput, error: { code: 'bad-usage', detail: detail.replace(/^error: /, '') } };
  if (thrown instanceof BadInput) {
    const error = { code: 'bad-input', detail, file: thrown.file, errors: thrown.faults };
    return { exitStatus: EXIT.badInput, error };
  }
  if (thrown instanceof CommandFailed)
    return { exitStatus: thrown.exitStatus, error: { ...thrown.problem, code: thrown.code, detail } };
  return { exitStatus: EXIT.broken, error: { code: 'internal-error', detail } };
}
