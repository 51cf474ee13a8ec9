// Loaded ahead of `locum` with --import. It prints the commands as JSON instead of running one.
import { writeSync } from 'node:fs';
import { Command } from 'commander';

Command.prototype.parseAsync = function () {
  writeSync(1, JSON.stringify(describe(this, 'locum')));
  process.exit(0);
};

function describe(command, name) {
  const parameters = [
    ...command.registeredArguments.map((argument) => `${argument.name()}${argument.required ? '' : '?'}`),
    ...command.options.filter((option) => option.mandatory).map((option) => option.long),
  ];

  const flags = command.options.flatMap(({ short, long, required }) =>
    [short, long].filter(Boolean).map((flag) => `${name} ${flag}${required ? ' VALUE' : ''}`),
  );

  const below = command.commands.flatMap((child) =>
    [child.name(), ...child.aliases()].flatMap((childName) => describe(child, `${name} ${childName}`)),
  );

  return [{ name, parameters, flags }, ...below];
}
