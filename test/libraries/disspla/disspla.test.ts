import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { Frame } from '../../../src/devices/frame.js';
import { createLibrary } from '../../../src/libraries/disspla/library.js';
import { distanceFrom, extentOf, linesOf, names, textsOf } from '../../ghost/support.js';
import { punch, run } from '../../support/run.js';
import { statements } from '../plot10/support.js';

const DATA = 'REAL X(3), Y(3), R(4); INTEGER IPAK(9); DATA X/1.,2.,7./, Y/10.,100.,20./, R/4.,1.,2.,1./';
const AREA = 'NOBRDR; PHYSOR(1.,2.); AREA2D(4.,5.)';
const NAMED = `${AREA}; XNAME('XX$',100); YNAME('YY',2)`;
/** Two units of x to the inch, and twenty of y. */
const SCALED = `${AREA}; GRAF(0.,2.,8.,0.,50.,100.)`;

/** Places are given in inches from (1, 2) on the page. */
function pageOf(frame?: Frame) {
  const inches = (length: number, axis: number) => Math.round((length / 25.4 - 1 - axis) * 1000) / 1000 + 0;
  const texts = textsOf(frame).map((mark) => {
    const { left, right, bottom, top } = extentOf(mark.strokes);
    const box = { left: inches(left, 0), right: inches(right, 0), bottom: inches(bottom, 1), top: inches(top, 1) };
    return { ...mark, ...box, middle: [inches((left + right) / 2, 0), inches((bottom + top) / 2, 1)] };
  });
  return {
    lines: linesOf(frame).map((line) => line.flatMap((point) => point.map(inches))),
    texts,
    words: texts.map(({ text }) => text).join(' '),
  };
}

function plot(text: string, options = {}) {
  const result = run(punch(...statements(`${DATA}; COMPRS; ${text}; DONEPL`), 'END'), { machine: 'unix', ...options });
  return { ...result, ...pageOf(result.frames[0]), numbers: result.printer.trim().split(/\s+/).map(Number) };
}

const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 2));

describe('pages', () => {
  test('the page is 8.5 by 11 with a border, and the area is centred beside the binding', () => {
    const { frames, lines, messages } = plot('AREA2D(4.,5.); FRAME');
    expect([names(frames), messages]).toEqual([['paper-0'], []]);
    expect([frames[0].width, frames[0].height]).toEqual(near(215.9, 279.4));
    expect(lines[0]).toEqual([1.5, 1, 5.5, 1, 5.5, 6, 1.5, 6, 1.5, 1]);
    expect(lines[1].slice(0, 6)).toEqual([-0.98, -1.98, 7.48, -1.98, 7.48, 8.98]);
  });

  test('ENDGR stays on the page, ENDPL keeps the options but for the origin, and BGNPL resets them', () => {
    const { frames } = plot(`PAGE(7.,8.); ${AREA}; FRAME; ENDGR(0); OREL(.5,0.); BSHIFT(0.,.25); AREA2D(1.,1.); FRAME
      ENDPL(0); ENDPL(0); AREA2D(1.,1.); FRAME; BGNPL(-1); AREA2D(1.,1.)`);
    expect(frames.map(({ width }) => width / 25.4)).toEqual(near(7, 7, 8.5));
    expect(frames.map((frame) => pageOf(frame).lines.map((line) => line.slice(0, 2)))).toEqual([
      [
        [0, 0],
        [0.5, 0.25],
      ],
      [[2.25, 1.75]],
      [[-0.98, -1.98]],
    ]);
  });

  test.each(['kdf9', 'ibm7090', 'pdp10', 'ibm360', 'cdc', 'vax'])(
    'TITLE takes Hollerith text on %s, and turns the page',
    (machine) => {
      const { frames, words, messages } = plot(
        'TITLE(8HA TITLE$,-100,2HXX,2,0,0,4.,5.); GRAF(0.,5HSCALE,.97,0.,1.,1.)',
        { machine },
      );
      expect([frames[0].width / 25.4, messages]).toEqual([expect.closeTo(11), []]);
      expect(words).toBe('0.0 0.2 0.4 0.6 0.8 1.0 XX A TITLE');
    },
  );

  test('calls out of order, and an area off the page, are reported', () => {
    expect(plot("MESSAG('A',1,0.,0.); AREA2D(9.,1.); CURVE(X,Y,3,0); RESET('NOSUCH')").messages).toEqual([
      'MESSAG: there is no plot area',
      'AREA2D: the plot area runs off the page, which is 8.5 by 11 inches',
      'CURVE: the plot area has no scales',
      "RESET: 'NOSUCH' is not an option that is supplied",
    ]);
  });

  test("a routine beyond the core is named as DISSPLA's", () => {
    expect(plot(`${AREA}; CURV3D(X,Y,X,3,0)`).messages[0]).toBe('CURV3D is a routine of DISSPLA that is not supplied');
  });

  const DEVICES =
    `TK41DO VRSTEC CALCMP PSCRPT TEKALL PTEKAL TK4006 TK4010 TK4014 TK4025 TK4027 TK41 PTK41 HP7221 HP7470 HP7475 HP7550
    VT240 LN01TK CGMBO CGMCO CGMTO SETDEV NOCHEK HWROT HWSCAL HWCHAR SHDCHR IOMGR POPNAM SETCPR`.split(/\s+/);
  test('no choice of device changes the picture, whatever its arguments', () => {
    const { lines, messages } = plot(`${DEVICES.map((name) => `${name}; ${name}(1,'A')`).join(';')}; ${AREA}; FRAME`);
    expect([lines, messages]).toEqual([[[0, 0, 4, 0, 4, 5, 0, 5, 0, 0]], []]);
  });
});

describe('axes', () => {
  test('labels stand at each step from the origin, and a scale may descend', () => {
    const { words, texts, lines } = plot(`${NAMED}; GRAF(.25,.75,2.25,30.,10.,10.); CURVE(X,Y,2,0)`);
    expect(words).toBe('0.25 1.00 1.75 XX 30.0 20.0 10.0 YY');
    expect(texts.slice(0, 4).map(({ middle }) => middle[0])).toEqual([0, 1.5, 3, 2].map((x) => expect.closeTo(x, 1)));
    expect(texts.map(({ angle }) => angle > 1)).toEqual([false, false, false, false, true, true, true, true]);
    expect(lines.slice(0, 3)).toEqual([
      [0, 0, 4, 0],
      [0, 0, 0, -0.07],
      [1.5, 0, 1.5, -0.07],
    ]);
    expect(lines.at(-1)!.slice(0, 2)).toEqual([1.5, 5]);
  });

  test('an axis with no name is not drawn', () => {
    expect(plot(SCALED).frames).toEqual([]);
  });

  test("'SCALE' rounds outwards, and copes with no range", () => {
    expect(plot(`${NAMED}; INTAXS; GRAF(-3.,'SCALE',17.,5.,'SCALE',5.)`).words).toMatch(
      /^-5 0 5 10 15 20 XX 4\.\d .* 5\.\d YY$/,
    );
  });

  test('very large and very small values have a power of ten taken out', () => {
    expect(plot(`${NAMED}; GRAF(0.,2.E7,4.E7,-1.E-5,1.E-5,0.)`).words).toBe(
      '0.0 2.0 4.0 XX   ×10^7 -1.0 0.0 YY   ×10^-5',
    );
  });

  test('crowded labels are thinned, and a bad step or range is refused', () => {
    const { texts } = plot(`${AREA}; XNAME(' ',1); GRAF(0.,1.,100.,0.,1.,1.)`);
    expect(texts.length).toBeGreaterThan(5);
    texts.slice(1).forEach(({ left }, index) => expect(left).toBeGreaterThan(texts[index].right));
    expect(plot(`${AREA}; GRAF(0.,0.,1.,0.,1.,1.); GRAF(0.,1.,1.,2.,1.,2.); GRAF(0.,1,1.,0.,1.,1.)`).messages).toEqual([
      'GRAF: XSTEP is 0, which would give more than 2000 steps',
      'GRAF: YMAX is 2, but must be other than YORIG',
      "GRAF: XSTEP must be REAL, or 'SCALE'",
    ]);
  });

  test('the options of each axis, and their undoing', () => {
    const graph = 'GRAF(0.,1.,1.,0.,1.,1.)';
    const all = 'XTICKS(2); YTICKS(0); XREVTK; YREVTK; XINTAX; YINTAX; XAXANG(90.); YAXANG(0.)';
    const { lines, words, texts } = plot(`${NAMED}; ${all}; ${graph}`);
    expect(lines).toEqual([
      [0, 0, 4, 0],
      [0, 0, 0, 0.07],
      [2, 0, 2, 0.039],
      [4, 0, 4, 0.07],
      [0, 0, 0, 5],
    ]);
    expect([words, texts[0].angle, texts[3].angle]).toEqual(['0 1 XX 0 1 YY', Math.PI / 2, 0]);
    expect(plot(`${NAMED}; XNONUM; YNONUM; RESET(4HYNON); ${graph}`).words).toBe('XX 0.0 1.0 YY');
    expect(plot(`${NAMED}; ${all}; RESET('ALL'); NOBRDR; ${graph}`).lines).toEqual(plot(`${NAMED}; ${graph}`).lines);
  });

  test('CROSS puts the axes through zero, and leaves their names at the edge', () => {
    const { lines, texts } = plot(`${NAMED}; CROSS; XTICKS(0); YTICKS(0); GRAF(-1.,4.,3.,-4.,5.,1.)`);
    expect(lines).toEqual([
      [0, 4, 4, 4],
      [1, 0, 1, 5],
    ]);
    expect(texts.find(({ text }) => text === 'XX')!.top).toBeLessThan(0);
  });

  test.each([
    ['GRAPH(1.,2.,0.,25.)', [0, 0.4, 0.5, 4, 3, 0.8]],
    ['XLOG(1.,2.,0.,25.)', [0, 0.4, 0.602, 4, 1.69, 0.8]],
    ['YLOG(1.,2.,10.,3.)', [0, 0, 0.5, 3, 3, 0.903]],
    ['LOGLOG(.1,2.,1000.,-2.)', [2, 4, 2.602, 2, 3.69, 3.398]],
    [
      "GRAPH(0.,9.,0.,9.); XGRAXS(0.,1.,8.,2.,' ',0,1.,0.); YGRAXS(100.,50.,0.,4.,' ',0,0.,0.)",
      [1.25, 3.6, 1.5, 0, 2.75, 3.2],
    ],
    ["GRAPH(0.,9.,0.,9.); XLGAXS(1.,2.,4.,' ',0,1.,0.); YLGAXS(1.,1.,5.,' ',0,0.,0.)", [1, 1, 1.602, 2, 2.69, 1.301]],
  ])('%s', (axes, curve) => {
    expect(plot(`${AREA}; ${axes}; CURVE(X,Y,3,0)`).lines).toEqual([curve]);
  });

  test('a logarithmic axis has powers of ten, and a further axis may be lettered on its other side', () => {
    const { words, texts, lines } = plot(
      `${AREA}; XNAME('XX',2); XLOG(.1,2.,0.,1.); YGRAXS(0.,1.,1.,5.,'YY',-2,4.,0.)`,
    );
    expect(words).toBe('10^-1 10^0 10^1 XX 0.0 1.0 YY');
    expect(
      lines
        .slice(1, 20)
        .map(([x]) => x)
        .slice(0, 3),
    ).toEqual([0, 0.602, 0.954]);
    expect(texts.slice(4).every(({ left }) => left > 4.07)).toBe(true);
  });

  test('conversions, and whole decades', () => {
    const { numbers } = plot(`${SCALED}; PRINT *, XPOSN(3.,0.), YPOSN(0.,30.), XINVRS(1.5,0.), YINVRS(0.,.5)
      ALGPLT(.03,1000.,6.,A,B); PRINT *, A, B; AXSPLT(-1.3,7.7,6.,A,B,C); PRINT *, A, B, C`);
    expect(numbers).toEqual(near(1.5, 1.5, 3, 10, 0.01, 1.2, -2, 2, 5));
  });

  test('GRID divides the steps, or skips them', () => {
    const { lines } = plot(`${SCALED}; GRID(-2,2); GRID(0,0)`);
    expect(lines.map(([x, y]) => `${x},${y}`).join(' ')).toBe('0,0 2,0 4,0 0,0 0,1.25 0,2.5 0,3.75 0,5');
    expect(plot(`${AREA}; LOGLOG(1.,2.,1.,5.); GRID(1,2)`).lines).toHaveLength(3 + 10);
  });
});

describe('curves', () => {
  test('markers go by turns, at every so many points, with or without the line', () => {
    const { lines, texts, words } = plot(
      `${SCALED}; CURVE(X,Y,3,2); CURVE(X,Y,3,-3); MARKER(5); SCLPIC(3.); MARKER(0); CURVE(X,Y,1,1)`,
    );
    expect([lines, words]).toEqual([[[0.5, 0.5, 1, 5, 3.5, 1]], '□ □ ○ □']);
    expect(texts.map(({ middle }) => middle)).toEqual([
      [0.5, 0.5],
      [3.5, 1],
      [0.5, 0.5],
      [0.5, 0.5],
    ]);
    expect(texts.map(({ left, right }) => right - left)).toEqual(near(0.07, 0.07, 0.07, 0.21));
  });

  test('a curve is cut at the grace margin, and broken where it has no logarithm', () => {
    const curve = 'GRAF(0.,1.,1.5,0.,1.,100.); CURVE(X,Y,2,0)';
    expect([plot(`${AREA}; ${curve}`), plot(`${AREA}; GRACE(0.); ${curve}`)].map(({ lines }) => lines[0][2])).toEqual([
      4.5, 4,
    ]);
    const { frames, messages } = plot(`${AREA}; YLOG(0.,2.,1.,2.); Y(2)=0.; CURVE(X,Y,3,0)`);
    expect([frames, messages]).toEqual([[], ['CURVE: the logarithmic scale has no place for 1 point']]);
  });

  test.each([
    ['DOT', [0.005, 0.005]],
    ['DASH', [0.1, 0.1]],
    ['CHNDOT', [0.2, 0.005]],
    ['CHNDSH', [0.25, 0.07]],
    ['MRSCOD(.8,4,R)', [0.4, 0.2]],
    ["DASH; RESET('DOT')", [2]],
  ])('%s, with the pattern going on from CONNPT to CONNPT', (style, lengths) => {
    const { lines } = plot(`${AREA}; ${style}; STRTPT(0.,1.); DO 1 I=1,40; 1 CALL CONNPT(I/20.,1.)`);
    expect(lines.slice(0, 2).map((line) => line.at(-2)! - line[0])).toEqual(
      lengths.map((length) => expect.closeTo(length, 3)),
    );
  });

  test.each(['SPLINE', 'POLY3', 'PSPLIN', 'PARA3'])('%s passes through the points, until LINEAR', (name) => {
    const [smooth, straight] = linesOf(
      plot(`${SCALED}; Y(2)=30.; ${name}; CURVE(X,Y,3,0); LINEAR; CURVE(X,Y,3,0)`).frames[0],
    );
    expect([smooth.length > 10, straight.length]).toEqual([true, 3]);
    for (const point of straight) expect(distanceFrom(smooth, point)).toBeLessThan(1e-6);
  });

  test('widths and colours', () => {
    const { frames, messages } = plot(`${SCALED}; THKCRV(.05); THKFRM(3); SETCLR('Blue'); CURVE(X,Y,3,0); NEWCLR('FORE')
      FRAME; HWHSI(1.,1.,1.); RESET('THKCRV'); CURVE(X,Y,3,0); SETCLR('PUCE')`);
    expect(frames[0].marks.map((mark) => 'pen' in mark && [mark.colour, mark.width?.toFixed(3)])).toEqual([
      ['#1040c0', '1.270'],
      [undefined, '0.762'],
      ['#ff0000', undefined],
    ]);
    expect(messages).toEqual(["SETCLR: 'PUCE' is not a colour"]);
  });

  test('arrows have the heads that their code asks for', () => {
    expect(plot(`${AREA}; VECTOR(0.,1.,2.,1.,0)`).lines).toEqual([[0, 1, 2, 1]]);
    expect(plot(`${SCALED}; RLVEC(0.,20.,4.,20.,0222)`).lines).toEqual([
      [0, 1, 2, 1],
      [1.8, 1.04, 2, 1, 1.8, 0.96],
      [0.2, 0.96, 0, 1, 0.2, 1.04],
    ]);
    expect(plot(`${AREA}; VECTOR(0.,1.,2.,1.,1)`).frames[0].marks.map(({ kind }) => kind)).toEqual([
      'line',
      'fill',
      'line',
    ]);
  });

  test.each([
    'BLNK1(1.,2.,0.,3.,0)',
    'BLNK2(2.,1.,0.,3.,0)',
    'BLNK3(1.,2.,3.,0.,0)',
    'BLNK4(1.,2.,0.,3.,0)',
    'BLREC(1.,0.,1.,3.,0.)',
  ])('%s keeps lines and text out until it is reset', (blank) => {
    const line = 'VECTOR(0.,1.,3.,1.,0)';
    const { lines, words } = plot(`${AREA}; ${blank}; ${line}; MESSAG('A',1,1.5,2.); RESET('BLNKS'); ${line}`);
    expect([lines, words]).toEqual([
      [
        [0, 1, 1, 1],
        [2, 1, 3, 1],
        [0, 1, 3, 1],
      ],
      '',
    ]);
  });
});

test('a blank area can be opened by its key', () => {
  const line = 'VECTOR(0.,1.,3.,1.,0)';
  const { lines } = plot(`${AREA}; BLREC(1.,0.,1.,3.,0.); BLKEY(K); BLOFF(K); ${line}; BLON(K); ${line}`);
  expect(lines.map(([start, , end]) => `${start}-${end}`)).toEqual(['0-3', '0-1', '2-3']);
});

describe('text', () => {
  test('a string may run through an array of short CHARACTER elements', () => {
    const calls = statements(`CHARACTER*2 C(3); DATA C/'AB','C$','DE'/; ${AREA}; MESSAG(C,100,0.,0.)`);
    expect(pageOf(run(punch(...calls, 'END')).frames[0]).words).toBe('ABC');
  });

  test('MSHIFT moves a message', () => {
    expect(plot(`${AREA}; MSHIFT(0.,.25); MESSAG('H',1,1.,2.)`).texts[0].bottom).toBe(2.25);
  });

  test('a message stands on its place, as high as asked and as long as XMESS says', () => {
    const { texts, numbers } = plot(`${SCALED}; HEIGHT(.3); MESSAG('HH$H',100,1.,2.); MESSAG('HH$',2,'ABUT','ABUT')
      PRINT *, XMESS('HH',2); ANGLE(90.); RLMESS('H$',2,2.,20.)`);
    expect(texts.map(({ text }) => text)).toEqual(['HH', 'HH', 'H$']);
    expect([texts[0].bottom, texts[0].top, texts[1].left - texts[0].left]).toEqual(near(2, 2.3, numbers[0]));
    expect([texts[2].x, texts[2].angle]).toEqual(near(25.4 * (2 - 0.15), Math.PI / 2));
  });

  test("a number that goes on from a message has room for a sign, until NUMODE('NOLEADSPACE')", () => {
    const after = (value: number) => `MESSAG('T=',2,1.,2.); INTNO(${value},'ABUT','ABUT')`;
    const { texts, numbers, messages } = plot(`${AREA}; XWNDOW(1,IPAK,9); ${after(7)}; ${after(-7)}
      NUMODE('NOLEADSPACE'); ${after(7)}; ${after(-7)}; RESET('NUMODE'); ${after(7)}; PRINT *, XMESS(' ',1)`);
    const [spaced, minus, close, closeMinus, again] = texts.filter(({ text }) => text !== 'T=').map(({ left }) => left);
    expect([spaced - close, minus - closeMinus, again - close]).toEqual(near(numbers[0], 0, numbers[0]));
    expect(messages).toEqual([]);
  });

  test('numbers', () => {
    const { words, texts } =
      plot(`${SCALED}; REALNO(-3.14159,2,0.,1.); REALNO(31415.9,-2,0.,2.); RLREAL(.0314159,103,2.,60.)
      INTNO(-12,0.,4.); RLINT(7,4.,80.)`);
    expect(words).toBe('-3.14 3.14×10^4 0.0314 -12 7');
    expect(texts.map(({ bottom }) => bottom)).toEqual(near(1, 2, 3, 4, 4));
  });

  test('the lines of a heading are centred above the area, the first highest', () => {
    const { texts, lines } = plot(`${AREA}; HEADIN('HHH$',-100,2.,2); HEADIN('H   ',4,2,2)`);
    const [low, high] = texts;
    expect([high.text, high.middle[0], high.top - high.bottom, low.top - low.bottom]).toEqual([
      'HHH',
      ...near(2, 0.28, 0.14),
    ]);
    expect([5, low.bottom, low.top, lines[0][1], high.bottom].every((y, at, all) => at === 0 || y > all[at - 1])).toBe(
      true,
    );
  });

  test.each([
    ['a twentieth of its height', 'PHYSOR(1.,.5); AREA2D(4.,9.)', 7.5 + 0.45],
    ['half the room, where the page has less', 'PHYSOR(1.,1.5); AREA2D(4.,9.)', 8.5 + (0.5 - 0.14 - 0.084) / 2],
  ])('a heading stands clear of the area by %s', (_, area, clear) => {
    expect(plot(`${area}; HEADIN('H',1,1.,1)`).texts[0].bottom).toBeCloseTo(clear + 0.084, 2);
  });

  test('the fonts have more strokes as they get heavier', () => {
    const fonts = [
      'CARTOG SIMPLX SWISSL',
      'DUPLX SWISSM SWISSB FUTURA LOGO1',
      'SCMPLX COMPLX FASHON',
      'TRIPLX SERIF',
      'GOTHIC',
    ];
    const counts = fonts.map((group) => [
      ...new Set(
        group.split(' ').map((font) => plot(`${AREA}; ${font}; MESSAG('HA',2,0.,0.)`).texts[0].strokes.length),
      ),
    ]);
    expect(counts.map(({ length }) => length)).toEqual([1, 1, 1, 1, 1]);
    expect([new Set(counts.flat()).size, counts[0][0] < counts[2][0], counts[2][0] < counts[3][0]]).toEqual([
      5,
      true,
      true,
    ]);
  });

  test('shift characters change the alphabet, and instructions raise and shrink', () => {
    expect(
      plot(
        `${AREA}; BASALF('L/CSTD'); MIXALF('STANDARD'); MESSAG('(T)IME',6,0.,0.); RESET('MIXALF')
        MESSAG('(A)',3,0.,1.)`,
      ).words,
    ).toBe('Time (a)');
    const { texts, messages } = plot(`${AREA}; MX1ALF('STAND',']'); MX2ALF('INSTRU','['); MX3ALF('L/CGREEK','#')
      MX4ALF('GREEK','@'); MX5ALF('ITALIC','!'); MX6ALF('HEBREW','%'); MESSAG('#AW@D!X]Y$',100,0.,0.)
      MESSAG('H[E.8H.5]H[EXHX]H$',100,0.,1.)`);
    expect([texts[0].text, texts[1].text, texts[1].top]).toEqual(['αωΔXY', 'HHH', expect.closeTo(1 + 1.3 * 0.14, 2)]);
    expect(messages).toEqual(["MX6ALF: the alphabet 'HEBREW' is not supplied, so it is drawn as Roman"]);
  });

  test('a story and a legend fill the room that their functions give', () => {
    const { words, texts, numbers, lines } =
      plot(`${SCALED}; N=LINEST(IPAK,9,9); LINES('HH$',IPAK,1); LINES('H$',IPAK,2)
      STORY(IPAK,2,0.,1.); CURVE(X,Y,1,-1); CURVE(X,Y,1,0); MYLEGN('HHH',3); LEGLIN; LEGEND(IPAK,2,2.,3.)
      PRINT *, XSTORY(IPAK,2)-XMESS('HH',2), YSTORY(IPAK,2), XLEGND(IPAK,2), YLEGND(IPAK,2)`);
    expect(words).toBe('HH H □ HHH HH □ H');
    expect([0, texts[0].top - 1, texts[4].right + 0.027 - 2, texts[3].top - 3]).toEqual(near(...numbers));
    expect([texts[1].bottom, texts[6].bottom, lines.length, lines[0][1]]).toEqual(near(1, 3, 1, 3.07));
  });
});

test('atmosphere.f has the pressure of the tables at 80 km', () => {
  const { frames, messages } = run(fs.readFileSync(new URL('../../../programs/atmosphere.f', import.meta.url), 'utf8'));
  const [x, y] = linesOf(frames[0])
    .filter((line) => line.length === 85)[1][80]
    .map((length) => length / 25.4);
  expect([messages, y]).toEqual([[], expect.closeTo(0.9 + 80 * 0.06)]);
  expect(101325 * 10 ** (((x - 5.5) * 6) / 4 - 6)).toBeCloseTo(0.886, 2);
});

test('every routine is called by some test here', () => {
  const words = new Set(fs.readFileSync(new URL(import.meta.url), 'utf8').match(/\w+/g));
  expect([...createLibrary().signatures.keys()].filter((name) => !words.has(name))).toEqual([]);
});

describe('polar axes', () => {
  /** In degrees, with a radius of 10 at the pole and 4 more to the inch. */
  const POLAR = 'POLORG(10.); POLAR(.0174533,4.,1.5,2.)';

  test('a point of data is an angle and a radius, to TOINCH and back', () => {
    const back = 'PRINT *, A, B, XINVRS(A,B), YINVRS(A,B)';
    const { numbers, messages } = plot(`${AREA}; ${POLAR}; TOINCH(210.,16.,A,B); ${back}`);
    expect([numbers, messages]).toEqual([near(1.5 - 1.5 * Math.sqrt(0.75), 1.25, 210, 16), []]);
  });

  test('the axes run from the pole, with a label at each inch', () => {
    const { lines, words } = plot(`${NAMED}; ${POLAR}`);
    expect([lines[0], words]).toEqual([[1.5, 2, 4, 2], '10.0 14.0 18.0 XX 10.0 14.0 18.0 22.0 YY']);
  });

  test('GRID rules rays and circles within the area', () => {
    expect(plot(`${AREA}; ${POLAR}; GRID(-135,0)`).lines).toEqual([
      [1.5, 2, 4, 2],
      [1.5, 2, 0, 3.5],
      [1.5, 2, 1.5, 0],
    ]);
    expect(plot(`${AREA}; ${POLAR}; GRID(2,0)`).lines).toHaveLength(24);
    const radii = plot(`${AREA}; ${POLAR}; GRID(0,2)`).lines.map(([x, y]) => Math.hypot(x - 1.5, y - 2).toFixed(1));
    expect([...new Set(radii)]).toEqual(['0.5', '1.0', '1.5', '2.0', '2.5', '3.0', '3.5']);
  });

  test('GRAF ends them', () => {
    expect(plot(`${AREA}; ${POLAR}; GRAF(0.,2.,8.,0.,50.,100.); TOINCH(3.,30.,A,B); PRINT *, A, B`).numbers).toEqual(
      near(1.5, 1.5),
    );
  });
});

test('WHATIS gives the height of text, and refuses what it does not know', () => {
  const { numbers, messages } = plot("HEIGHT(.23); WHATIS('HEIGHT',' ',M,H,M); WHATIS('ANGLE',' ',M,A,M); PRINT *, H");
  expect([numbers, messages]).toEqual([near(0.23), [expect.stringContaining("only 'HEIGHT'")]]);
});

describe('contours', () => {
  /** A plane that rises from -0.3 at the left of the area to 0.5 at its right. */
  const PLANE = 'R(1)=-.3; R(2)=.5; R(3)=-.3; R(4)=.5';
  const drawn = (calls: string) => plot(`${SCALED}; ${PLANE}; BCOMON(4000); ${calls}`);
  const across = (lines: number[][]) => [...new Set(lines.map(([x]) => x))];

  test('lie at the multiples of the step, with a label beside each', () => {
    const { lines, texts, messages } = drawn("CONMAK(R,2,2,.2); CONTUR(1,'LABELS','DRAW')");
    expect([across(lines), messages]).toEqual([near(0.5, 1.5, 2.5, 3.5), []]);
    expect(lines.map(([, from, , to]) => Math.abs(to - from))).toEqual([5, 5, 5, 5]);
    expect(texts.map(({ text }) => text)).toEqual(['-0.2', '0.0', '0.2', '0.4']);
    texts.forEach(({ left, right }, at) => {
      const gap = Math.max(left - lines[at][0], lines[at][0] - right);
      expect(gap > 0 && gap < 0.15).toBe(true);
    });
  });

  test('take the kinds of line by turns, counted from a height of 0', () => {
    const kinds = "CONLIN(0,'SOLID','LABELS',3,10); CONLIN(1,'DASH','NOLABELS',1,10)";
    const { lines, words, frames } = drawn(`CONMAK(R,2,2,.2); ${kinds}; CONTUR(2,'LABELS','DRAW')`);
    const whole = lines.filter(([, from, , to]) => Math.abs(to - from) === 5);
    expect([across(whole), across(lines).length, words]).toEqual([near(1.5, 3.5), 4, '0.0 0.4']);
    expect(frames[0].marks.filter(({ width }) => width).map(({ width }) => width)).toEqual(near(0.762, 0.762));
  });

  test("'SCALE' chooses a round step", () => {
    expect(across(drawn("CONMAK(R,2,2,'SCALE'); CONTUR(1,'NOLABELS','DRAW')").lines).slice(1, 3)).toEqual(near(0.5, 1));
  });

  test.each([
    ["CONTUR(1,'LABELS','DRAW')", 'there are no contours'],
    ['CONMAK(R,2,2,1.E-9)', 'at most 500 levels'],
    ['CONMAK(R,2,2,-.1)', 'at most 500 levels'],
    ['CONMAK(R,3,2,.1)', 'fewer than 3 by 2'],
    ["CONLIN(0,'WAVY','LABELS',1,1)", "'WAVY' is not supplied"],
  ])('%s is refused', (call, problem) => {
    expect(drawn(call)).toMatchObject({ lines: [], messages: [expect.stringContaining(problem)] });
  });
});
