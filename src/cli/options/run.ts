// The options that say how a deck is read and run. Every command loads this file, so it imports no interpreter.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { STATEMENT_COLUMNS } from '../../common/card.js';
import type { LimitName, Limits } from '../../common/limits.js';
import { DECK_FORMATS, type DeckFormat } from '../../deck/read-cards.js';
import type { DeviceName } from '../../devices/frame.js';
import type { FileRunOptions } from '../../node/run/deck-on-disk.js';
import type { Permissions } from '../../node/sandbox.js';
import { CHOICES, GKS_PITCHES, isGksPitch, WIDEST_STATEMENT, type Settings } from '../../run/settings.js';
import { choice, listOf, oneOf, pairOf, positiveNumber, repeated, wholeNumber } from './values.js';

/** The options under the names that Commander gives them. */
export interface GivenRunOptions extends Omit<Settings, 'switches' | 'channels' | 'limits' | 'args'>, Permissions {
  readonly arg?: string[];
  readonly switch?: number[];
  readonly channel?: DeviceName[];
  readonly limit?: Partial<Limits>;
  readonly deckFormat?: DeckFormat;
  readonly library?: string[];
  readonly define?: Record<string, string>;
  readonly data?: string;
  readonly unit?: Record<number, string>;
}

const LIMIT_NAMES = CHOICES.limits as LimitName[];
const CHANNELS = CHOICES.channels;
const MOST_SWITCHES = 48;

function parseLimit(text: string, earlier: Partial<Limits> = {}): Partial<Limits> {
  const [word, amount] = pairOf(text, 'NAME=N, such as frames=500000');
  const name = oneOf(LIMIT_NAMES, 'limits')(word);
  return { ...earlier, [name]: name === 'seconds' ? positiveNumber(amount) : wholeNumber(0)(amount) };
}

function parseUnit(text: string, earlier: Record<number, string> = {}): Record<number, string> {
  const [number, file] = pairOf(text, 'N=FILE, such as 3=results.txt');
  const unit = wholeNumber(0)(number);
  if (unit in earlier) throw new InvalidArgumentError(`Unit ${unit} is attached to ${earlier[unit]} already.`);
  return { ...earlier, [unit]: file };
}

function parseDefine(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, meaning = '1'] = /^([A-Za-z_]\w*)(?:=(.*))?$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError('Give NAME or NAME=TEXT, such as UNIX or SIZE=100.');
  return { ...earlier, [name]: meaning };
}

function parsePitch(text: string): number {
  const ratio = Number(text);
  if (!isGksPitch(ratio)) throw new InvalidArgumentError(`Give a number from ${GKS_PITCHES.join(' to ')}.`);
  return ratio;
}

export function limitOption(): Option {
  return new Option('--limit <name=n>', `change a limit; repeatable: ${LIMIT_NAMES.join(', ')}`).argParser(parseLimit);
}

/** The options that bear on whether a deck has errors. */
export function addDeckOptions(command: Command): Command {
  return command
    .optionsGroup('Reading the deck:')
    .addOption(choice('--machine <name>', 'whose words to use (default: by the deck, or kdf9)', CHOICES.machine))
    .addOption(choice('--std <name>', 'FORTRAN IV or FORTRAN 77 (default: by the deck)', CHOICES.std))
    .addOption(choice('--ghost <year>', 'the graphics library (default: by the deck)', CHOICES.ghost))
    .option(
      '--columns <n>',
      'the last column of a statement (default: 72)',
      wholeNumber(STATEMENT_COLUMNS, WIDEST_STATEMENT),
    )
    .option('--main <name|n>', 'which of several main programs to take (default: each)')
    .addOption(
      choice('--dummies <what>', "keep the deck's empty plot routines, or use ours (default: keep)", CHOICES.dummies),
    )
    .option('--define <name[=text]>', 'define a name for #if and its kin, as 1 unless given; repeatable', parseDefine)
    .option('--library <path>', 'a file or folder of routines to link with; repeatable', repeated)
    .addOption(choice('--deck-format <name>', 'how the deck is stored (default: by its contents)', DECK_FORMATS))
    .option('--allow-read <path>', 'let OPEN and INCLUDE read there too; repeatable', repeated)
    .addOption(limitOption());
}

/** The options of every command that runs decks. `otherData` says where data cards come from without --data. */
export function addRunOptions(command: Command, otherData = "the deck's own, NAME.dat or standard input"): Command {
  return addDeckOptions(command)
    .optionsGroup('Running it:')
    .option('--data <file>', `data cards for unit 5 (default: ${otherData})`)
    .option('--unit <n=file>', 'attach a FORTRAN unit or a GHOST tape to a file; repeatable', parseUnit)
    .option('--arg <text>', 'an argument for IARGC and GETARG; repeatable', repeated)
    .addOption(
      choice(
        '--missing <what>',
        'at a routine that nobody supplies: stop, skip the CALL, or refuse the deck (default: stop)',
        CHOICES.missing,
      ),
    )
    .addOption(choice('--printer <mode>', 'obey column 1, or print it (default: asa)', CHOICES.printer))
    .addOption(choice('--subscripts <check>', 'what a subscript must stay within (default: read)', CHOICES.subscripts))
    .addOption(
      choice(
        '--unformatted <form>',
        "write unformatted files as ours or as gfortran's (default: records)",
        CHOICES.unformatted,
      ),
    )
    .option('--switch <list>', 'the sense switches that are down, such as 1,3', listOf(wholeNumber(0, MOST_SWITCHES)))
    .addOption(choice('--recorder <mode>', "the microfilm recorder's mode (default: bl120)", CHOICES.recorder))
    .option('--channel <list>', `channels on at the start: ${CHANNELS.join(', ')}`, listOf(oneOf(CHANNELS, 'channels')))
    .option('--hardcopy-limit <n>', 'the most hardcopy frames, whatever the deck asks for', wholeNumber(0))
    .addOption(choice('--plot-unit <unit>', 'what one unit is to CalComp routines (default: inch)', CHOICES.plotUnit))
    .option('--no-pen-stop', "let CalComp's pen go on past the paper's edge")
    .option('--no-finitt-stop', "let a program go on after PLOT-10's FINITT")
    .option('--gks-pitch <ratio>', "the width of GKS's characters, over their height (default: 0.857)", parsePitch)
    .addOption(choice('--gks-background <colour>', 'for a GKS program that sets none', CHOICES.gksBackground))
    .option('--no-jit', 'walk the tree only, and compile nothing');
}

/** Picks these options out of all that a command was given. */
export function runOptionsFrom(given: GivenRunOptions): FileRunOptions {
  const { machine, std, ghost, columns, printer, subscripts, recorder, hardcopyLimit } = given;
  const { missing, dummies, main, plotUnit, gksPitch, gksBackground } = given;
  const { deckFormat, data, allowRead, allowWrite } = given;
  const settings: Settings = {
    machine,
    std,
    ghost,
    columns,
    printer,
    subscripts,
    unformatted: given.unformatted,
    recorder,
    hardcopyLimit,
    switches: given.switch,
    channels: given.channel,
    jit: given.jit === false ? false : undefined,
    limits: given.limit,
    missing,
    dummies,
    main,
    plotUnit,
    gksPitch,
    gksBackground,
    args: given.arg,
    finittStop: given.finittStop === false ? false : undefined,
    penStop: given.penStop === false ? false : undefined,
  };
  return withoutBlanks({
    settings: withoutBlanks(settings),
    deckFormat,
    data,
    units: given.unit,
    allowRead,
    allowWrite,
    libraries: given.library,
    defines: given.define,
  });
}

/** An option that was not given must not hide a default when records are merged. */
function withoutBlanks<Options extends object>(options: Options): Options {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Options;
}
