import { readdirSync } from 'node:fs';
import { Command } from 'commander';

/** The program with each action replaced by a note of which command was reached. */
function parser() {
  const program = new Command('cofferdam').exitOverride();
  for (const file of readdirSync(__dirname).filter((name) => name.endsWith('.command.ts')))
    jest.requireActual(`./${file}`).register(program);
  const leaves = (command: Command, path: string): [string, Command][] =>
    command.commands.length === 0
      ? [[path, command]]
      : command.commands.flatMap((each) => leaves(each, `${path} ${each.name()}`));
  const [commands, reached] = [new Map(leaves(program, 'cofferdam')), [] as string[]];
  for (const [name, command] of commands) command.action(() => void reached.push(name));
  return { program, commands, reached };
}

function helpOf(command: Command) {
  let help = '';
  command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
  return help;
}

const wordsOf = (line: string) =>
  line
    .replace(/ > .*/, '')
    .match(/"[^"]*"|\S+/g)!
    .map((word) => word.replaceAll('"', ''));

it.each([...parser().commands])('%s offers --json, and has examples that it accepts', (name, command) => {
  const help = helpOf(command);
  expect(help).toMatch(/^ {2}--json /m);
  const examples = help.match(/^ {2}cofferdam .*/gm) ?? [];
  const reached = examples.flatMap((example) => {
    const { program, reached } = parser();
    program.parse(wordsOf(example).slice(1), { from: 'user' });
    return reached;
  });
  expect(reached).toContain(name);
});
