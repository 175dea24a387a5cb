import { InvalidArgumentError, Option, type Command } from 'commander';
import type { SweepRange } from '#libs/outflow';
import { jobsOption } from '../jobs-option';
import { jsonOption, onOption } from '../options';
import { rulesOption } from '../rules/rules-option';
import type { SweepCommandOptions } from '../sweep/run';

const HELP = `
A dimension is wing, doubleBottom, fuelWing, fuelDoubleBottom, bulkhead@X for the one now at
x = X, or the path of a number in the ship file. Every combination is assessed, but no
variant is floated: stability and the ballast draughts stay open.

Exit status: 0 if some variant fails no rule, 1 if none is that good, 2 bad input.

Examples:
  cofferdam sweep ship.json --vary wing=1.5:3:0.1
  cofferdam sweep ship.json --vary wing=2:3:0.05 --vary doubleBottom=2:3:0.05 --csv > sweep.csv
  cofferdam sweep ship.json --vary bulkhead@66=62:70:1 --vary dimensions.loadLineDraught=5.4:5.8:0.2`;

const NUMBER = String.raw`(-?(?:\d+\.?\d*|\.\d+))`;
const RANGE = new RegExp(`^(.+)=${NUMBER}:${NUMBER}:${NUMBER}$`);

function withRange(text: string, earlier: readonly SweepRange[] = []): SweepRange[] {
  const [, dimension, from, to, step] = RANGE.exec(text) ?? [];
  if (dimension === undefined) throw new InvalidArgumentError('Write it as NAME=FROM:TO:STEP, such as wing=2:3:0.1.');
  return [...earlier, { dimension, from: Number(from), to: Number(to), step: Number(step) }];
}

export function register(program: Command): void {
  program
    .command('sweep')
    .description('assess a design over ranges of its dimensions')
    .argument('<ship>', 'a ship file (cofferdam.ship/1)')
    .requiredOption('--vary <name=from:to:step>', 'a dimension and its range; may be repeated', withRange)
    .addOption(rulesOption('the rule set (default: nz for a ship flagged NZ, otherwise marpol)'))
    .addOption(onOption())
    .addOption(jobsOption('variants to assess at once'))
    .addOption(new Option('--csv', 'print a spreadsheet instead of a report').conflicts('json'))
    .addOption(jsonOption())
    .addHelpText('after', HELP)
    .action(async (path: string, options: SweepCommandOptions) => {
      const { runSweep } = await import('../sweep/run.js');
      await runSweep(path, options);
    });
}
