import { Option, type Command } from 'commander';
import { jobsOption } from '../jobs-option';
import { jsonOption } from '../options';
import type { StabilityOptions } from '../stability/run';

const HELP = `
Without --condition, every loading condition and the worst case of slack tanks are judged intact.
The criteria are applied whether or not they bind the ship; "cofferdam assess" says which do.
Exit status: 0 meets the criteria, 1 does not, 3 undecided, 2 bad input.

Examples:
  cofferdam stability examples/product-tanker.json --condition loaded-departure
  cofferdam stability examples/product-tanker.json --condition loaded-departure --flood WB5-S,WB6-S --json
  cofferdam stability examples/product-tanker.json --damage --pdf stability.pdf
  cofferdam stability examples/product-tanker.json --hydrostatics`;

function addIds(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(',').map((id) => id.trim())];
}

export function register(program: Command): void {
  program
    .command('stability')
    .description('float a ship, intact or damaged, and judge her by regulations 27 and 28')
    .argument('<ship>', 'a ship file (cofferdam.ship/1)')
    .option('--condition <id>', 'one loading condition of the ship file')
    .option('--flood <ids>', 'open these spaces to the sea, as A,B; needs --condition', addIds)
    .addOption(new Option('--damage', 'run every damage case, in each condition with cargo').conflicts('flood'))
    .addOption(
      new Option('--hydrostatics', "list the hull's hydrostatics on level keel").conflicts([
        'condition',
        'flood',
        'damage',
        'pdf',
      ]),
    )
    .addOption(jobsOption('threads run the damage cases'))
    .option('--pdf <file>', 'write the report, with plots and drawings, to this file')
    .addOption(jsonOption())
    .addHelpText('after', HELP)
    .action(async (path: string, options: StabilityOptions, command: Command) => {
      if (options.flood !== undefined && options.condition === undefined) {
        command.error("error: option '--flood <ids>' needs option '--condition <id>'");
      }
      const { runStability } = await import('../stability/run.js');
      await runStability(path, options);
    });
}
