// ghostf.toml, in which an archive's keeper states what cannot be guessed.
import path from 'node:path';
import type { Place } from '../../common/card.js';
import { Fault, listed } from '../../common/diagnostic.js';
import { limitsWith } from '../../common/limits.js';
import { didYouMean } from '../../common/suggest.js';
import { entryOf, findFile } from '../../node/file-finder.js';
import { readFile } from '../../node/files.js';
import { entriesOf } from '../../node/old-names.js';
import { isPlainName } from '../../node/output/ledger.js';
import type { FileRunOptions } from '../../node/run/deck-on-disk.js';
import { isWithin, realPath, type Permissions } from '../../node/sandbox.js';
import type { Settings } from '../../run/settings.js';
import { PLAN_NAME } from '../names.js';

/** What a plan may set: how a deck is read and run, but none of what keeps a deck from doing harm. */
export type StatedOptions = Partial<Omit<FileRunOptions, keyof Permissions | 'libraries'>>;

/** Reads one option as the command line would, given its name there and its values. Throws a Fault. */
export type OptionReader = (name: string, values: readonly string[]) => StatedOptions;

export interface StatedProgram {
  readonly files: readonly string[];
  readonly options: StatedOptions;
  /** Each is a run of its own. */
  readonly data: readonly string[];
}

export interface FolderPlan {
  /** For every program in the folder and below it. */
  readonly options: StatedOptions;
  readonly programs: ReadonlyMap<string, StatedProgram>;
  /** Each step has one file of data at most. */
  readonly sequences: ReadonlyMap<string, readonly StatedProgram[]>;
}

/** The later win. */
export function mergedOptions<Last extends StatedOptions>(...all: [...StatedOptions[], Last]): Last & FileRunOptions {
  const units = Object.assign({}, ...all.map((options) => options.units)) as Record<number, string>;
  const settings = Object.assign({}, ...all.map((options) => options.settings)) as Settings;
  return Object.assign({}, ...all, { settings }, Object.keys(units).length > 0 && { units }) as Last & FileRunOptions;
}

type Table = Readonly<Record<string, unknown>>;
/** The keys that lead to a value, and perhaps the value's own text. */
type Route = readonly string[];

class PlanReader {
  private readonly lines: string[];

  constructor(
    text: string,
    private readonly file: string,
    private readonly shown: string,
    private readonly readOption: OptionReader,
  ) {
    this.lines = text.split(/\r?\n/);
  }

  read(document: Table): FolderPlan {
    this.table(document, [], ['options', 'programs', 'sequences']);
    const entries = (key: string): [string, unknown][] => {
      const named = Object.entries(this.table(document[key] ?? {}, [key]));
      const bad = named.find(([name]) => !isPlainName(name) || name.startsWith('.'));
      if (bad)
        throw this.fault(
          [key, bad[0]],
          `${bad[0]} cannot be the name of a folder of results`,
          'give it a plain name, and list its files',
        );
      return named;
    };
    const programs = new Map(entries('programs').map(([name, value]) => [name, this.program(name, value)]));
    const sequences = entries('sequences').map(([name, value]) => {
      if (programs.has(name)) throw this.fault(['sequences', name], `${name} is the name of a program too`);
      return [name, this.sequence(name, value, programs)] as const;
    });
    return { options: this.options(document.options, ['options']), programs, sequences: new Map(sequences) };
  }

  placeAt(line: number, column: number, length = 1): Place {
    return {
      card: { file: this.shown, line, text: this.lines[line - 1] ?? '' },
      column,
      endColumn: column + length - 1,
    };
  }

  private program(name: string, value: unknown): StatedProgram {
    const route = ['programs', name];
    const { files = name, data = [], options } = this.table(value, route, ['files', 'data', 'options']);
    const stated = { files: this.files(files, [...route, 'files']), data: this.files(data, [...route, 'data']) };
    if (stated.files.length === 0) throw this.fault([...route, 'files'], `${name} has no files`);
    const names = stated.data.map((file) => path.basename(file));
    const twice = names.find((base, index) => names.indexOf(base) < index);
    if (twice !== undefined)
      throw this.fault(
        [...route, 'data', twice, twice],
        `two data sets are called ${twice}, and would share a folder of results`,
      );
    return { ...stated, options: this.options(options, [...route, 'options']) };
  }

  private sequence(name: string, value: unknown, programs: FolderPlan['programs']): StatedProgram[] {
    let route = ['sequences', name];
    const { steps } = this.table(value, route, ['steps']);
    route = [...route, 'steps'];
    if (!Array.isArray(steps) || steps.length === 0)
      throw this.fault(
        route,
        `${name} needs a list of steps`,
        'write steps = [{ program = "first.f" }, { program = "second.f" }]',
      );
    return steps.map((step: unknown) => {
      const { program, data, options } = this.table(typeof step === 'string' ? { program: step } : step, route, [
        'program',
        'data',
        'options',
      ]);
      if (typeof program !== 'string')
        throw this.fault(route, 'each step needs a program', 'give the name of one of the programs, or of a file');
      const known = programs.get(program) ?? {
        files: this.files(program, route, [...programs.keys()]),
        data: [],
        options: {},
      };
      route = [...route, program];
      const own = data === undefined ? known.data : this.files(data, [...route, 'data']);
      if (own.length > 1) throw this.fault(route, 'a step reads one file of data', 'write a sequence for each');
      return {
        files: known.files,
        data: own,
        options: mergedOptions(known.options, this.options(options, [...route, 'options'])),
      };
    });
  }

  private options(value: unknown, route: Route): StatedOptions {
    const each = Object.entries(this.table(value ?? {}, route)).map(([name, given]) => {
      const here = [...route, name];
      const values =
        name === 'unit'
          ? Object.entries(this.table(given, here)).map(
              ([unit, file]) => `${unit}=${this.inFolder(file, [...here, unit])}`,
            )
          : [given].flat();
      if (values.some((one) => typeof one === 'object'))
        throw this.fault(here, `${name} takes a word, a number or a list of them`);
      try {
        return this.readOption(name, values.map(String));
      } catch (error) {
        throw error instanceof Fault ? this.fault(here, error.message, error.hint) : error;
      }
    });
    return mergedOptions(...each, {});
  }

  private table(value: unknown, route: Route, keys?: readonly string[]): Table {
    if (typeof value !== 'object' || value === null || Array.isArray(value))
      throw this.fault(route, `${route.at(-1)} must be a table`, `write it as [${route.join('.')}], or in braces`);
    const stray = Object.keys(value).find((key) => keys?.includes(key) === false);
    if (stray !== undefined && keys)
      throw this.fault(
        [...route, stray],
        `${stray} has no meaning here`,
        didYouMean(stray, keys) ?? `the keys are ${listed(keys)}`,
      );
    return value as Table;
  }

  /** An archive is not trusted, so its plan can name nothing outside its own folder. */
  private inFolder(name: unknown, route: Route): string {
    if (typeof name !== 'string' || name === '' || name.includes('\0'))
      throw this.fault(route, `${route.at(-1)} takes the name of a file, in quotes`);
    const folder = path.dirname(this.file);
    const file = findFile(path.join(folder, name)) ?? path.join(folder, name);
    if (!path.isAbsolute(name) && isWithin(realPath(file), realPath(folder))) return file;
    throw this.fault(
      [...route, name],
      `${name} is outside the folder of this file`,
      `move ${PLAN_NAME} up to a folder that holds them both`,
    );
  }

  private files(value: unknown, route: Route, otherNames: readonly string[] = []): string[] {
    return [value].flat().map((name) => {
      const file = this.inFolder(name, route);
      if (entryOf(file)?.isFile()) return file;
      const beside = entryOf(path.dirname(file))?.isDirectory()
        ? entriesOf(path.dirname(file)).map((entry) => entry.name)
        : [];
      throw this.fault(
        [...route, String(name)],
        `there is no file ${String(name)}`,
        didYouMean(path.basename(file), [...otherNames, ...beside]),
      );
    });
  }

  /** The parser keeps no positions. Each key of the route is sought in the text after the one before it. */
  private fault(route: Route, message: string, hint?: string): Fault {
    let place = this.placeAt(1, 1);
    let [line, from] = [0, 0];
    for (const word of route) {
      const pattern = new RegExp(String.raw`(?<![\w-])${word.replace(/\W/g, '\\$&')}(?![\w-])`);
      for (let at = line; at < this.lines.length; at++) {
        const start = at === line ? from : 0;
        const column = this.lines[at]
          .replace(/^\s*#.*/, '')
          .slice(start)
          .search(pattern);
        if (column < 0) continue;
        [line, from, place] = [at, start + column + word.length, this.placeAt(at + 1, start + column + 1, word.length)];
        break;
      }
    }
    return new Fault(message, hint, place);
  }
}

/** Throws a Fault, placed in the file, for any mistake. */
export async function readPlan(file: string, shown: string, readOption: OptionReader): Promise<FolderPlan> {
  const { parse, TomlError } = await import('smol-toml');
  const { bytes } = readFile(file, limitsWith());
  const text = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8').decode(bytes);
  const reader = new PlanReader(text, file, shown, readOption);
  try {
    return reader.read(parse(text));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split('\n')[0].replace(/^Invalid TOML document: /, '');
    throw new Fault(
      `this is not TOML: ${cause}`,
      'words and file names need straight quotes round them',
      reader.placeAt(error.line, error.column),
    );
  }
}
