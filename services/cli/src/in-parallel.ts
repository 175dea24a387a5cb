import { Piscina } from 'piscina';

/** Results come in the order of the inputs, so this many for each thread may be waiting their turn. */
const AHEAD_PER_THREAD = 16;

/** Runs a task on worker threads. `file` is the built file that exports it under its own name. */
export async function* resultsInOrder<Input, Result>(
  file: string,
  task: (input: Input) => Promise<Result>,
  inputs: readonly Input[],
  jobs: number,
): AsyncGenerator<Result> {
  const threads = Math.min(jobs, inputs.length);
  if (threads <= 1) {
    for (const input of inputs) yield task(input);
    return;
  }
  const pool = new Piscina<Input, Result>({
    filename: file,
    name: task.name,
    minThreads: threads,
    maxThreads: threads,
    concurrentTasksPerWorker: 2,
  });
  const running: Promise<Result>[] = [];
  try {
    for (const input of inputs) {
      const result = pool.run(input);
      // A failure is thrown when its turn comes, and must not count as unhandled until then.
      result.catch(() => undefined);
      if (running.push(result) >= threads * AHEAD_PER_THREAD) yield* running.splice(0, 1);
    }
    yield* running;
  } finally {
    await pool.destroy();
  }
}
