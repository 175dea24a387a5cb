import { Option, type Command } from 'commander';
import { jsonOption } from '../options';
import type { SignInOptions } from '../remote/sign-in';

const HELP = `
The password, or without --email an API token, is read from standard input and not shown. The token is kept in
~/.config/cofferdam/credentials.json, which only you can read. Scripts can set COFFERDAM_URL and COFFERDAM_TOKEN instead.

Examples:
  cofferdam sign-in https://register.example.org --email surveyor@example.org
  cofferdam sign-in http://127.0.0.1:8080 --token-file ~/.local/share/cofferdam/admin-token`;

export function register(program: Command): void {
  program
    .command('sign-in')
    .alias('login')
    .description('sign in to a running system')
    .argument('<address>', "the system's address")
    .option('--email <address>', 'sign in with your password')
    .addOption(new Option('--token-file <file>', 'sign in with the API token in this file').conflicts('email'))
    .option('--allow-http', 'allow an address on another machine that is not encrypted')
    .addOption(jsonOption())
    .addHelpText('after', HELP)
    .action(async (address: string, options: SignInOptions) => {
      const { signIn } = await import('../remote/sign-in.js');
      await signIn(address, options);
    });
  program
    .command('sign-out')
    .alias('logout')
    .description('forget the token, and revoke it if signing in made it')
    .addOption(jsonOption())
    .addHelpText('after', '\nExample:\n  cofferdam sign-out')
    .action(async (options: { json?: boolean }) => {
      const { signOut } = await import('../remote/sign-in.js');
      await signOut(options);
    });
}
