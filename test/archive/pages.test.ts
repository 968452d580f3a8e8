import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { deck, DIVIDES_BY_ZERO, plot, says } from '../cli/decks.js';
import { lacks, launchChromium } from '../output/support.js';
import { workspace } from '../support/cli.js';

const AWKWARD = `<img src=x> #1 50% "&'.f`;

describe.skipIf(lacks('chromium'))('in a browser', () => {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser.close());

  async function open(file: string) {
    const page = await browser.newPage();
    const troubles: string[] = [];
    page.on('pageerror', (error) => troubles.push(error.message));
    page.on('console', (message) => message.type() === 'error' && troubles.push(message.text()));
    onTestFinished(async () => {
      await page.close();
      expect(troubles).toEqual([]);
    });
    await page.goto(pathToFileURL(file).href);
    return page;
  }

  test.each(['png', 'pdf'])(
    'the gallery of a batch in %s shows pictures, and can be searched and filtered',
    async (format) => {
      const { ghostf, at } = workspace({
        [`in/${AWKWARD}`]: plot(),
        'in/prints.f': says('A'),
        'in/lost1.f': deck('GO TO 10'),
        'in/lost2.f': deck('GO TO 999 ! </pre><b>'),
        'in/zero.f': DIVIDES_BY_ZERO,
      });
      ghostf(`batch in -o out -f ${format}`);
      const page = await open(at('out/index.html'));
      const shown = () => page.locator('article:not([hidden]) h3').allTextContents();
      expect(await shown()).toEqual([AWKWARD, 'prints.f', 'lost1.f', 'lost2.f', 'zero.f']);
      await page.waitForFunction(() => [...document.images].every((image) => image.complete));
      expect(await page.evaluate(() => [...document.images].map((image) => image.naturalWidth > 0))).toEqual([
        true,
        true,
      ]);
      expect(await page.locator('#deck-2 pre').textContent()).toContain('</pre><b>');
      expect(await page.locator('#failures summary b').allTextContents()).toEqual(['2', '1']);

      await page.fill('#search', 'LOST 999');
      expect(await shown()).toEqual(['lost2.f']);
      await page.fill('#search', '');
      await page.selectOption('#kind', 'pictures');
      expect(await shown()).toEqual([AWKWARD]);
      await page.selectOption('#kind', 'failed');
      await page.selectOption('#cause', { index: 2 });
      expect([await shown(), await page.textContent('#shown')]).toEqual([['zero.f'], '1 of 5 shown']);
    },
  );

  test('the regression report lays the new line over the old', async () => {
    const { ghostf, at, write } = workspace({ [`in/${AWKWARD}`]: plot('1.0') });
    ghostf('regress in --baseline good --update');
    write(`in/${AWKWARD}`, plot('2.0'));
    ghostf('regress in --baseline good --report report.html');
    const page = await open(at('report.html'));
    expect(await page.textContent('h2')).toBe(`${AWKWARD} changed`);
    expect(await page.textContent('g.added title')).toBe(`in/${AWKWARD}:4`);
    const widths = await page.$$eval('g.gone path, g.added path', (paths: SVGPathElement[]) =>
      paths.map((path) => path.getBBox().width),
    );
    expect(widths).toEqual([25_400, 50_800]);
    await page.uncheck('label.gone input');
    expect([await page.isVisible('g.gone'), await page.isVisible('g.added')]).toEqual([false, true]);
  });

  test("search finds comments and drawn text, and a deck's page has its source and diagnostics", async () => {
    const titled = deck('CALL SYMBOL(1.,1.,.2,6HQUASAR,0.,6)', 'CALL LOST');
    const { ghostf, at } = workspace({ 'in/a.f': `C     LIGHT CURVE OF 3C273\n${titled}`, 'in/b.f': says('B') });
    ghostf('batch in -o out');
    const page = await open(at('out/index.html'));
    for (const word of ['quasar', '3c273']) {
      await page.fill('#search', word);
      expect(await page.locator('article:not([hidden]) h3').allTextContents()).toEqual(['a.f']);
    }
    expect(await page.textContent('#missing')).toContain('LOST');
    await page.click('article:not([hidden]) a');
    await page.getByText('there is no routine named LOST').first().waitFor({ state: 'attached' });
    await page.getByText('LIGHT CURVE OF 3C273').first().waitFor({ state: 'attached' });
  });

  test('with 1,000 decks, the gallery and the report fit a desk and a phone', { timeout: 600_000 }, async () => {
    const nameOf = (at: number) => `in/box${at % 12}/${at % 97 === 0 ? 'LONG'.repeat(20) : 'deck'}${at}.f`;
    const deckOf = (at: number, x: number) =>
      at % 10 === 0 ? deck(`CALL LOST${at % 7}`, `N=${at}`) : at % 10 === 1 ? says(`${at * x}`) : plot(`${x}+${at}E-4`);
    const decks = (x: number) => Array.from({ length: 1000 }, (_, at) => [nameOf(at), deckOf(at, x)]);
    const { ghostf, at, write } = workspace(Object.fromEntries(decks(1)));
    ghostf('batch in -o out -f svg');
    ghostf('regress in --baseline good --update');
    for (const [name, text] of decks(1.5)) write(name, text);
    ghostf('regress in --baseline good --report report.html');

    const [gallery, report] = [await open(at('out/index.html')), await open(at('report.html'))];
    for (const page of [gallery, report]) {
      for (const width of [1440, 360]) {
        await page.setViewportSize({ width, height: 800 });
        const overflowing = await page.$$eval('html, h2, h3', (all) =>
          all.filter((one) => one.scrollWidth > one.clientWidth + 1).map((one) => one.outerHTML.slice(0, 99)),
        );
        expect(overflowing).toEqual([]);
      }
    }
    const names = await gallery.locator('article h3').allTextContents();
    expect(names).toHaveLength(1000);
    expect(names.indexOf('box2/deck2.f')).toBeLessThan(names.indexOf('box2/deck14.f'));
    expect(names.indexOf('box2/deck14.f')).toBeLessThan(names.indexOf('box10/deck22.f'));
    expect(await report.locator('section[id^=deck-]').count()).toBe(900);
  });
});
