import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Each folder of src/, with the folders that it may import. */
const mayImport = {
  common: [],
  machine: ['common'],
  deck: ['common', 'machine'],
  lexer: ['common'],
  parser: ['common', 'lexer'],
  resolver: ['common', 'machine', 'parser'],
  interp: ['common', 'machine', 'parser', 'resolver'],
  devices: ['common'],
  drawing: ['common', 'devices'],
  ghost: ['common', 'devices', 'drawing'],
  libraries: ['common', 'devices', 'drawing'],
  run: [
    'common',
    'machine',
    'deck',
    'lexer',
    'parser',
    'resolver',
    'interp',
    'devices',
    'drawing',
    'ghost',
    'libraries',
  ],
  web: ['common', 'machine', 'deck', 'interp', 'devices', 'ghost', 'libraries', 'run'],
  node: ['common', 'deck', 'devices', 'drawing', 'run', 'web'],
  archive: ['common', 'deck', 'drawing', 'devices', 'run', 'web', 'node'],
  cli: ['common', 'deck', 'devices', 'ghost', 'run', 'node', 'archive'],
};

/** The rest must run in a browser too. */
const MAY_USE_NODE = ['node', 'archive', 'cli'];

function layerRules([folder, allowed]) {
  const forbidden = Object.keys(mayImport).filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [{ regex: '^(\\.\\./)+index\\.js$', message: 'The entry point is for users of the package.' }];
  if (forbidden.length > 0) {
    patterns.push({
      regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
      message: `Imports run one way: ${folder}/ may import only [${allowed.join(', ')}].`,
    });
  }
  const portable = !MAY_USE_NODE.includes(folder);
  if (portable) patterns.push({ regex: '^node:', message: 'This folder must run without Node. Go through the host.' });
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': portable ? ['error', 'process', 'Buffer', 'console'] : 'off',
    },
  };
}

export default tseslint.config(
  { ignores: ['dist/', '*-frames/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error', 'max-len': ['error', 120] } },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  { files: ['bin/**'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  Object.entries(mayImport).map(layerRules),
);
