// The options in a ghostf.toml have the names and the values that they have on the command line.
import { Command, CommanderError } from 'commander';
import type { OptionReader } from '../../archive/find/plan-file.js';
import { Fault, listed } from '../../common/diagnostic.js';
import { didYouMean } from '../../common/suggest.js';
import { addRunOptions, runOptionsFrom, type GivenRunOptions } from './run.js';

/** These guard the user against an archive, or name the user's own files. */
const NOT_FOR_PLANS = ['allow-read', 'limit', 'library', 'data'];

export const readStatedOption: OptionReader = (name, values) => {
  const command = addRunOptions(new Command().exitOverride().configureOutput({ outputError: () => undefined }));
  const flags = command.options.map(({ long = '' }) => long.slice('--'.length));
  const names = flags.map((flag) => flag.replace(/^no-/, '')).filter((known) => !NOT_FOR_PLANS.includes(known));
  if (name === 'data') throw new Fault('data is not an option here', 'put it beside files, in a program or a step');
  if (!names.includes(name)) {
    const isGuard = [...NOT_FOR_PLANS, 'allow-write'].includes(name);
    throw new Fault(
      `there is no option ${name} here`,
      isGuard ? `give --${name} on the command line` : (didYouMean(name, names) ?? `the options are ${listed(names)}`),
    );
  }
  const isSwitch = flags.includes(`no-${name}`);
  if (isSwitch && !['true', 'false'].includes(values.join())) throw new Fault(`${name} takes true or false`);
  try {
    command.parse(
      isSwitch ? (values[0] === 'false' ? [`--no-${name}`] : []) : values.map((value) => `--${name}=${value}`),
      { from: 'user' },
    );
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    throw new Fault(`${name} cannot be ${values.join(', ')}`, /is invalid\. (.*)/s.exec(error.message)?.[1]);
  }
  return runOptionsFrom(command.opts<GivenRunOptions>());
};
