import type { Command } from 'commander';
import { jsonOption, parseCountOption } from '../options';
import type { BatchOptions } from '../remote/batch';

const HELP = `
Exit status of start and follow: 0 every ship was assessed, whatever her verdict; 1 some could not be,
or it was cancelled.

Examples:
  cofferdam batch start
  cofferdam batch start --flag NZ --compare marpol,nz --no-wait --json
  cofferdam batch list
  cofferdam batch follow
  cofferdam batch cancel 3f2b8c1e-7a54-4d09-9c1b-5e6f0a2d4b78`;

export function register(program: Command): void {
  const batch = program.command('batch').description('assess many ships in the system').addHelpText('afterAll', HELP);
  batch
    .command('start')
    .description('reassess ships, or compare them under two rule sets, and follow the batch')
    .argument('[ships...]', 'IMO numbers, names or ids; all that you may see unless given')
    .option('--flag <code>', 'where no ships are named: only those of this flag')
    .option('--type <type>', 'where no ships are named: only those of this type')
    .option('--compare <sets>', 'two rule sets, with a comma between them')
    .option('--title <text>', 'what to call it in lists')
    .option('--no-wait', 'print its id and return')
    .addOption(jsonOption())
    .action(async (ships: string[], options: BatchOptions) => {
      const { startBatch } = await import('../remote/batch.js');
      await startBatch(ships, options);
    });
  batch
    .command('list')
    .description("list your organisation's batches, newest first")
    .option('--limit <number>', 'the most to show', parseCountOption, 20)
    .addOption(jsonOption())
    .action(async (options: { readonly limit: number; readonly json?: boolean }) => {
      const { listBatches } = await import('../remote/batch.js');
      await listBatches(options);
    });
  batch
    .command('follow')
    .description('show the progress of a batch until it ends')
    .argument('[id]', "the batch's id; the newest unless given")
    .option('--no-wait', 'print how far it has got and return')
    .addOption(jsonOption())
    .action(async (id: string | undefined, options: BatchOptions) => {
      const { followBatch } = await import('../remote/batch.js');
      await followBatch(id, options);
    });
  batch
    .command('cancel')
    .description('stop a batch, and keep its results so far')
    .argument('<id>', "the batch's id")
    .addOption(jsonOption())
    .action(async (id: string, options: BatchOptions) => {
      const { cancelBatch } = await import('../remote/batch.js');
      await cancelBatch(id, options);
    });
}
