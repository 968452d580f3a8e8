import { Command } from 'commander';
import { expect, it } from 'vitest';
import { addOutputOptions, outputOptionsFrom } from '../../src/cli/options/output.js';

function parse(words: string) {
  const command = new Command().exitOverride().configureOutput({ writeErr: () => undefined });
  addOutputOptions(command).option('--other');
  return outputOptionsFrom(command.parse(words.split(' '), { from: 'user' }).opts());
}

it('defaults to clean PNG', () => {
  expect(parse('--other')).toStrictEqual({ format: ['png'], look: 'clean', fps: 24 });
});

it('takes every option, and each format once', () => {
  expect(parse('-f svg,PDF -f svg,gif --look period --size 800 --fps 12.5')).toStrictEqual({
    format: ['svg', 'pdf', 'gif'],
    look: 'period',
    size: 800,
    fps: 12.5,
  });
});

it.each([
  ['-f png,svh', 'did you mean svg?'],
  ['-f constructor', 'The formats are png, svg'],
  ['--look old', 'clean, period'],
  ['--size 8', 'from 16 to 32000'],
  ['--size big', 'from 16 to 32000'],
  ['--fps 0', 'from 0.1 to 50'],
])('refuses %s', (words, message) => {
  expect(() => parse(words)).toThrow(message);
});
