// The Hershey fonts as the `hersheytext` package has them (see NOTICE.md). Only hershey.ts loads this.
//
// A font has a glyph in the place of each character from "!". The package measures x from a glyph's left bound, and
// gives the distance from its axis to its right bound, but has lost the distance from the left bound to the axis. That
// is usually the same. `lopsided` lists the places where Hershey made it greater or less, by how much.
import {
  cursive,
  cyrillic,
  futural,
  futuram,
  gothiceng,
  gothicger,
  gothicita,
  greek,
  mathlow,
  meteorology,
  scriptc,
  symbolic,
  timesg,
  timesi,
  timesib,
  timesr,
  timesrb,
} from 'hersheytext/hersheytext.min.json';

export interface HersheySet {
  readonly chars: readonly { readonly d: string; readonly o: number }[];
  readonly lopsided: Readonly<Record<number, string>>;
}

function set({ chars }: Pick<HersheySet, 'chars'>, lopsided: HersheySet['lopsided']): HersheySet {
  return { chars, lopsided };
}

export const SETS = {
  simplex: set(futural, { 1: 'BDEKPRbkpr', 2: 'F', 3: 'L', '-1': '#@CGadghnoqsuxz', '-2': 'ft' }),
  duplex: set(futuram, { 1: 'Lk', '-1': "!#$&'+,./:;=?@CDEGIJKTYijlmost", '-2': 'f' }),
  complex: set(timesr, { 1: 'CEbcefkpry', 2: 'FK', '-1': '#&@GIJMNTYdgijlmst', '-2': 'a' }),
  triplex: set(timesrb, { 1: 'CEbcejpry', 2: 'FK', '-1': "!#'+,./:;=?@Gdghnstu", '-2': 'a' }),
  complexItalic: set(timesi, {
    1: ')DEKPbmnpruwy',
    2: 'F',
    '-1': "!#$&'(,.0123456789:;?@CIMNSTUYadfhijs",
    '-2': 'Gl',
  }),
  triplexItalic: set(timesib, { 1: 'DEKPijmq', 2: 'F', '-1': "!#$'*+,./0123456789:;=?@CJNSUbgs", '-2': 'G' }),
  simplexScript: set(cursive, {
    1: 'BIJTVYm',
    2: 'ANUW_',
    3: 'M',
    '-1': '#@DGLOPRZcp',
    '-2': 'Qeflnoz',
    '-3': 'gijqrstuvwy',
    '-4': 'abdk',
    '-5': 'h',
  }),
  complexScript: set(scriptc, {
    1: ')DFJPVWZm',
    2: 'I',
    3: 'A',
    '-1': "!#$'(*,.0123456789:;?@CENOQ`vwz",
    '-2': 'abdgkqruy',
    '-3': 'fhp',
    '-4': 's',
  }),
  gothicEnglish: set(gothiceng, { 1: 'FGNdkx', 2: 'CTcer', 3: 'f', '-1': "#'+/=@DISVWYa", '-2': 'P' }),
  gothicGerman: set(gothicger, { 1: 'ces', '-1': "#'+/=@HIJLPSTWabdfghopqvwxy" }),
  gothicItalian: set(gothicita, { 1: 'bekpr', 2: 'cf', '-1': "#'+/=@agq", '-3': 'z' }),
  simplexGreek: set(greek, { 1: 'BEKRiqwyz', 3: 'G', '-1': '#@Jabgmo', '-2': 's' }),
  complexGreek: set(timesg, { 1: 'Ebmqrwxy', 2: 'K', '-1': '#&@FIJMNSTUYads' }),
  cyrillic: set(cyrillic, { 1: 'JLS[drs{}', 2: 'g', '-1': '#@CFHMQTUWY_cfhmqtuw|~', '-2': ']a' }),
  mathematical: set(mathlow, { 1: ';BKPRco', 4: 'b', '-1': '$ADGHNOQSUXZ^_mv', '-2': 'FT' }),
  weather: set(meteorology, { 1: '!', 4: '>', 6: "'", '-3': '<', '-4': '=' }),
  cartographic: set(symbolic, {
    1: '5{|',
    2: '>]',
    3: 'S',
    4: '?',
    6: '@',
    11: '/0',
    19: 'u',
    '-1': '4}',
    '-2': '<',
    '-3': 'U',
    '-5': 'B',
    '-7': 'V',
    '-11': '12',
  }),
};
