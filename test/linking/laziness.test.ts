import { beforeEach, expect, test, vi } from 'vitest';
import { runDeck } from '../../src/index.js';
import { otherLibraries } from '../../src/libraries/catalogue.js';
import { deck, plot } from '../cli/decks.js';

vi.mock('../../src/libraries/catalogue.js', { spy: true });
beforeEach(() => void vi.clearAllMocks());

test.each([
  ['GHOST of 1967', plot(), false],
  ['GHOST-80', deck('CALL PAPER(1)', 'CALL BORDER', 'CALL GREND'), false],
  ['CalComp', deck('CALL PLOT(1.,1.,2)'), true],
])('a deck for %s loads the other libraries only if it needs them', (_, source, needsThem) => {
  expect(runDeck(source).frames).toHaveLength(1);
  expect(vi.mocked(otherLibraries).mock.calls.length > 0).toBe(needsThem);
});
