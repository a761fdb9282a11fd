#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { InputError, messageOf } from '../engine/errors';
import { EXAMPLES } from '../engine/study/examples';
import { designCommand } from './design';
import { heatCommand } from './heat';
import { mixtureCommand } from './mixture';
import { readArguments, type Command } from './options';
import { runCommand } from './run';
import { serveCommand } from './serve';
import { sfilesCommand } from './sfiles';
import { printable } from './table';

const COMMANDS = new Map<string, Command>([
  ['serve', serveCommand],
  ['run', runCommand],
  ['design', designCommand],
  ['heat', heatCommand],
  ['mixture', mixtureCommand],
  ['sfiles', sfilesCommand],
]);

const HELP = [
  'Flowloom: chemical process synthesis.',
  '',
  ...[...COMMANDS.values()].map(({ usage }) => `  flowloom ${usage}`),
  '',
  `STUDY is a study file, or example:NAME with one of ${EXAMPLES.map(({ name }) => name).join(', ')}.`,
].join('\n');

async function main(args: string[]): Promise<string> {
  if (args[0] === 'help' || args.includes('--help') || args.includes('-h')) return HELP;
  const [name, ...rest] = args.length === 0 || args[0].startsWith('-') ? ['serve', ...args] : args;
  const command = COMMANDS.get(name);
  if (!command)
    throw new InputError(`"${name}" is not a command. The commands are ${[...COMMANDS.keys()].join(', ')}.`);
  const assets = fileURLToPath(new URL(/* @vite-ignore */ '../app', import.meta.url));
  return command.run(readArguments(rest, command), assets);
}

// A reader that stops early, such as `head`, is no failure.
process.stdout.on('error', () => process.exit());

try {
  console.log(printable(await main(process.argv.slice(2))));
} catch (error) {
  console.error(printable(error instanceof InputError ? error.message : `Flowloom failed: ${messageOf(error)}`));
  process.exitCode = 1;
}
