import { once } from 'node:events';

let printed = false;

/** Whether standard output has a result, or the start of one. */
export function hasPrinted(): boolean {
  return printed;
}

/** Waits for a slow reader, so that results do not pile up in memory. */
export async function print(text: string | Uint8Array): Promise<void> {
  printed = true;
  // The wait ends with an error where the reader has closed the pipe, and the exit status must still be given.
  if (process.stdout.writable && !process.stdout.write(text))
    await once(process.stdout, 'drain').catch(() => undefined);
}

/** Prints a command's result: one JSON document with `--json`, and otherwise its readable report. */
export function printResult<Result>(
  result: Result,
  options: { readonly json?: boolean },
  report: (result: Result) => string,
): void {
  printed = true;
  process.stdout.write(`${options.json ? JSON.stringify(result, null, 2) : report(result)}\n`);
}

/** Lays rows out in columns. `alignment` has a letter for each column: `l` for left, `r` for right. */
export function columns(rows: readonly (readonly string[])[], alignment: string): string[] {
  const widths = [...alignment].map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
  );
  return rows.map((row) =>
    widths
      .map((width, column) => (row[column] ?? '')[alignment[column] === 'r' ? 'padStart' : 'padEnd'](width))
      .join('  ')
      .trimEnd(),
  );
}
