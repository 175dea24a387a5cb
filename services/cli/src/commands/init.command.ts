import { Argument, type Command } from 'commander';
import { shipTypeSchema, type ShipType } from '#libs/schemas';
import { jsonOption } from '../options';

const HELP = `
The starter is a small box-shaped ship whose figures are there to be replaced. "cofferdam assess"
then asks for the facts that she still lacks. Beside a named file goes ship.schema.json, for editors.

Examples:
  cofferdam init product-carrier ship.json
  cofferdam init other > ship.json`;

export function register(program: Command): void {
  program
    .command('init')
    .description('write a ship file to start from')
    .addArgument(new Argument('<type>', 'the type of ship').choices(shipTypeSchema.options))
    .argument('[file]', 'a new file to write, in place of standard output')
    .addOption(jsonOption())
    .addHelpText('after', HELP)
    .action(async (type: ShipType, file: string | undefined, options: { readonly json?: boolean }) => {
      const { runInit } = await import('../init/run.js');
      runInit(type, file, options);
    });
}
