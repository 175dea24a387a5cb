import type { Command } from 'commander';
import { dataOption } from '../data-option';
import type { DoctorOptions } from '../doctor/run';

const HELP = `
It looks at the system that runs on the data folder, or else at the servers in COFFERDAM_DATABASE_URL,
COFFERDAM_NATS_URL and COFFERDAM_QUEUE_URL and at what "cofferdam up" would need. It exits 1 if it finds a fault.

Examples:
  cofferdam doctor
  cofferdam doctor --data ./trial --json`;

export function register(program: Command): void {
  program
    .command('doctor')
    .description('check this machine, the settings, the servers and the services')
    .addOption(dataOption())
    .option('--json', 'print one JSON document')
    .addHelpText('after', HELP)
    .action(async (options: DoctorOptions) => (await import('../doctor/run.js')).run(options));
}
