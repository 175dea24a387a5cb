import { Option, type Command } from 'commander';
import { jsonOption } from '../options';

const HELP = `
Name the result in a ship file's "$schema" field, and an editor will complete and explain the fields.

Examples:
  cofferdam schema > ship.schema.json
  cofferdam schema --markdown`;

export function register(program: Command): void {
  program
    .command('schema')
    .description("print the ship file's JSON Schema")
    .addOption(jsonOption())
    .addOption(new Option('--markdown', 'print the reference page of its fields instead').conflicts('json'))
    .addHelpText('after', HELP)
    .action(async (options: { readonly markdown?: boolean }) => {
      const { runSchema } = await import('../schema/run.js');
      runSchema(options);
    });
}
