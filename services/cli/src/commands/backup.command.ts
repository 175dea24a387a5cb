import type { Command } from 'commander';
import type { BackupOptions } from '../backup/run';
import { dataOption } from '../data-option';

const BACKUP_HELP = `
Cofferdam may be running or stopped. For a database of your own, set COFFERDAM_DATABASE_URL to a role that may read
every schema. The file holds the signing keys, so keep it as you would keep them.

Example:
  cofferdam backup register-2026-03-01.backup`;

const RESTORE_HELP = `
It fills a new data folder, or the empty database at COFFERDAM_DATABASE_URL. Then start Cofferdam with an empty NATS.

Examples:
  cofferdam restore register-2026-03-01.backup --data ./restored
  cofferdam restore register-2026-03-01.backup --check`;

export function register(program: Command): void {
  program
    .command('backup')
    .description('write the whole register, as of one moment, to a file')
    .argument('<file>', 'a new file')
    .addOption(dataOption())
    .option('--json', 'print one JSON document')
    .addHelpText('after', BACKUP_HELP)
    .action(async (file: string, options: BackupOptions) =>
      (await import('../backup/run.js')).runBackup(file, options),
    );
  program
    .command('restore')
    .description('load a backup into an empty place')
    .argument('<file>', 'a file from "cofferdam backup"')
    .addOption(dataOption())
    .option('--check', 'only check that the file is whole')
    .option('--json', 'print one JSON document')
    .addHelpText('after', RESTORE_HELP)
    .action(async (file: string, options: BackupOptions) =>
      (await import('../backup/run.js')).runRestore(file, options),
    );
}
