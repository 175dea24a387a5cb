import { Option, type Command } from 'commander';
import { jsonOption } from '../options';
import type { ExportOptions, LoadOptions } from '../remote/transfer';

const HELP = `
The file holds her revisions, hull, assessments, certificates, surveys and record book.
Get the sender's keys or fingerprint from the sender, and not together with the file.

Examples:
  cofferdam transfer export 9074729 -o ship.json
  curl -o keys.json https://sender.example/api/v1/keys
  cofferdam verify ship.json --key keys.json
  cofferdam transfer load ship.json --key keys.json`;

export function register(program: Command): void {
  const transfer = program
    .command('transfer')
    .description("move a ship's whole record to another installation, as one signed file")
    .addHelpText('after', HELP);
  transfer
    .command('export')
    .description("write a ship's transfer file")
    .argument('<ship>', 'her IMO number, name or id')
    .requiredOption('-o, --output <file>', 'the file to write')
    .addOption(jsonOption())
    .addHelpText('after', HELP)
    .action(async (ship: string, options: ExportOptions) => {
      const { exportShip } = await import('../remote/transfer.js');
      await exportShip(ship, options);
    });
  transfer
    .command('load')
    .description('load a transfer file, as an administrator; run it again to finish a load that failed')
    .argument('<file>', 'a transfer file')
    .option('--key <keys>', "trust the sender's public keys, as its GET /api/v1/keys gives them")
    .addOption(new Option('--trust <fingerprint>', 'trust the key with this fingerprint').conflicts('key'))
    .option('--preview', 'check the file and describe it, storing nothing')
    .option('--keep-book', 'for a ship that is here: leave her record book as it is, and load the rest')
    .addOption(jsonOption())
    .addHelpText('after', HELP)
    .action(async (path: string, options: LoadOptions) => {
      const { loadShip } = await import('../remote/transfer.js');
      await loadShip(path, options);
    });
}
