import { describe, expect, test } from 'vitest';
import { deck, DOUBLER, line, MISTYPED, plot, says } from '../cli/decks.js';
import { workspace } from '../support/cli.js';
import { archive, routine } from './folders.js';

const CALLS = deck('CALL GREET');
const block = (value: number) => deck('BLOCK DATA', 'COMMON /SIZES/ N', `DATA N /${value}/`);
const PRINTS_SIZE = deck('COMMON /SIZES/ N', 'WRITE(6,1) N', '1 FORMAT(I5)');

test('files are sorted by their contents, and only programs can fail', () => {
  const { batch, entries, ignored } = archive({
    'ORBIT.TXT': says('A'),
    'typo.f': MISTYPED,
    SUBS: routine('GREET', 'HELLO'),
    'table.f.out': ' 1.5  2.5  3.5\n 4.5  5.5  6.5\n',
    'notes.txt': 'The program ORBIT was written in 1969.\nDo read the report first.\nEnd of notes\n',
    'a.out': new Uint8Array([0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3, 0, 0x3e, 0]),
    'RCS/orbit.f,v': `head\t1.1;\ntext\n@${says('A')}@\n`,
    empty: '',
  });
  expect(batch().status).toBe(1);
  expect(Object.values(entries()).map(({ name, outcome }) => `${name} ${outcome}`)).toEqual([
    'ORBIT.TXT done',
    'typo.f source-error',
  ]);
  expect(ignored()).toMatchObject({
    SUBS: 'a library of routines',
    'table.f.out': 'data that no program is paired with',
    'notes.txt': 'text that is not FORTRAN',
    empty: 'an empty file',
    'RCS/orbit.f,v': "RCS's history of a file",
    'a.out': expect.any(String),
  });
});

describe('linking', () => {
  test('a program draws from its own folder, then from the nearest, and the manifest says from where', () => {
    const { batch, entries, printed } = archive({
      'box/a/own.f': CALLS,
      'box/a/subs.f': routine('GREET', 'OWN', 'CALL DEEPER'),
      'box/b/c/near.f': CALLS,
      'box/b/lib/subs.f': routine('GREET', 'NEAR'),
      'far/away/subs.f': routine('GREET', 'FAR') + routine('DEEPER', 'DEEP'),
    });
    expect(batch().status).toBe(0);
    expect([printed('box/a/own.f'), printed('box/b/c/near.f')]).toEqual(['OWN\nDEEP', 'NEAR']);
    expect(JSON.stringify(entries()['box/a/own.f'].links)).toMatch(/subs\.f.*GREET.*far\/away\/subs\.f.*DEEPER/);
  });

  test('candidates that differ earn a warning, and copies that differ only in comments do not', () => {
    const differing = archive({ 'm.f': CALLS, 'a.f': routine('GREET', 'A'), 'b.f': routine('GREET', 'B') });
    differing.batch();
    expect(differing.read('out/m.f/diagnostics.txt')).toMatch(
      /GREET is taken from here, and differs from that in .*b\.f/,
    );
    const same = archive({ 'm.f': CALLS, 'a.f': routine('GREET', 'A'), 'b.f': `C COPY\n${routine('GREET', 'A')}` });
    same.batch();
    expect(same.entries()['m.f'].warnings).toBe(0);
  });

  test("BLOCK DATA comes from a library, but not from another program's file", () => {
    const { batch, printed } = archive({
      'one/m.f': PRINTS_SIZE,
      'one/block.f': block(37),
      'two/m.f': deck('COMMON /OTHER/ N', 'WRITE(6,1) N', '1 FORMAT(I5)'),
      'two/rival.f': says('A') + block(5).replace('SIZES', 'OTHER'),
    });
    batch();
    expect([printed('one/m.f'), printed('two/m.f')]).toEqual(['37', '0']);
  });

  test('a driver for a plotter that we emulate is passed over, and a call that does not fit ours is looked for', () => {
    const { batch, entries, read, printed } = archive({
      'fits.f': deck('CALL PLOT(0.,0.,3)', 'CALL PLOT(1.5,2.5,2)', 'CALL PLOT(0.,0.,999)'),
      'driver.f': routine('PLOT(X,Y,I)', 'DRIVER'),
      'other/misfit.f': deck('CALL SYMBOL(1)'),
      'other/own.f': routine('SYMBOL(I)', 'OWN'),
    });
    expect(batch().status).toBe(0);
    expect(entries()['fits.f'].frames).toEqual({ plotter: 1 });
    expect(read('out/fits.f/diagnostics.txt')).toContain('PLOT here is passed over');
    expect(printed('other/misfit.f')).toBe('OWN');
  });

  test("a direct call of that driver's routine for one device is drawn too, if it fits ours", () => {
    const { batch, read, printed } = archive({
      'fits.f': deck('CALL PLOT(0.,0.,3)', 'IF(.TRUE.) CALL TKPLOT(1.5,2.5,2)', 'CALL REPLOT(9.,9.,2)'),
      'misfit.f': deck('CALL PLOT(0.,0.,3)', 'CALL IPLOT(15,25,2)'),
      'driver.f':
        routine('PLOT(X,Y,I)', 'DRIVER', 'CALL TKPLOT(X,Y,I)', 'CALL IPLOT(INT(X),INT(Y),I)') +
        routine('TKPLOT(X,Y,I)', 'DEVICE') +
        routine('IPLOT(J,K,I)', 'STEPS') +
        routine('REPLOT(X,Y,I)', 'UNRELATED'),
    });
    expect(batch().status).toBe(0);
    const [[x0, y0], [x1, y1]] = JSON.parse(read('out/fits.f/plotter-0000.json')).marks[0].points;
    expect([(x1 - x0) / 25.4, (y1 - y0) / 25.4]).toEqual([expect.closeTo(1.5), expect.closeTo(2.5)]);
    expect(read('out/fits.f/diagnostics.txt')).toContain('TKPLOT is taken for PLOT on one device');
    expect([printed('fits.f'), printed('misfit.f')]).toEqual(['UNRELATED', 'STEPS']);
  });

  test('a lone call that fits another library by chance is looked for', () => {
    const { batch, printed, entries } = archive({
      'plots.f': deck('CALL PLOT(0.,0.,3)', 'CALL SYMBOL(0.,0.,.2,1HA,0.,1)', 'CALL RESET'),
      'sums.f': deck('CALL RESET'),
      'subs.f': routine('RESET', 'OWN'),
    });
    batch();
    expect([printed('plots.f'), printed('sums.f'), entries()['plots.f'].frames]).toEqual([
      'OWN',
      'OWN',
      { plotter: 1 },
    ]);
  });

  test.each([
    ['a package of its own', [], 'RGB\nXAXIS\nFRAME\nPTPLOT'],
    ['GHOST', ['CALL GREND'], ''],
  ])('a program for %s gets its routines, where the two have the same names', (_, ending, expected) => {
    const { batch, printed } = archive({
      'm.f': deck('REAL X(2)', 'CALL RGB(0.,1.,0.)', 'CALL XAXIS', 'CALL FRAME', 'CALL PTPLOT(X,X,2,3)', ...ending),
      'package.f': ['RGB(R,G,B)', 'XAXIS', 'FRAME', 'PTPLOT(X,Y,N,K)']
        .map((head) => routine(head, head.split('(')[0]))
        .join(''),
    });
    batch();
    expect(printed('m.f')).toBe(expected);
  });

  test.each([
    ["Lahey's", ['CALL PLOT(1.,1.,2)', "CALL GTEXT(1,2,'A')"], routine('GTEXT(I,J,T)', 'OWN')],
    ["the 1620's", ['CALL PLOT(1,0.,1.,1.,1.,0.,1.,1.,1.)'], routine('PLOT(I,A,B,C,D,E,F,G,H)', 'OWN')],
  ])('a routine nearby comes before %s', (_, calls, library) => {
    const { batch, printed, entries } = archive({ 'm.f': deck(...calls), 'own.f': library });
    batch();
    expect([printed('m.f'), entries()['m.f'].frames.paper]).toEqual(['OWN', undefined]);
  });

  test.each([
    ['is empty', deck('SUBROUTINE JOIN(A,B)', 'RETURN')],
    ['has other arguments', routine('JOIN(A,B,C)', 'OTHER')],
  ])("a GHOST deck with no GREND keeps our routine, if the archive's %s", (_, library) => {
    const { ghostf, read } = workspace({ 'm.f': deck(...line()), 'lib.f': library });
    expect(ghostf('m.f --library lib.f --channel hardcopy -f json -o out')).toMatchObject({ status: 0, stdout: '' });
    expect(read('out/hardcopy-0000.json')).toContain('"kind":"line"');
  });

  test("SPLINE is not LINE's routine for one device", () => {
    const { batch, printed } = archive({
      'm.f': deck(
        'REAL X(4)',
        'DATA X/0.,1.,0.,1./',
        'CALL PLOT(0.,0.,3)',
        'CALL LINE(X,X,2,1,0,0)',
        'CALL SPLINE(X,X,2,1,0,0)',
      ),
      'lib.f':
        routine('LINE(X,Y,N,I,J,K)', 'LINE', 'CALL SPLINE(X,Y,N,I,J,K)') + routine('SPLINE(X,Y,N,I,J,K)', 'SPLINE'),
    });
    batch();
    expect(printed('m.f')).toBe('SPLINE');
  });

  test('what was assumed in reading a library is said once, and only if it is used', () => {
    const guarded = (name: string, macro: string) => `#ifndef ${macro}\n${routine(name, name)}#endif\n`;
    const { ghostf } = workspace({
      'm.f': deck('CALL A', 'CALL B'),
      ...{ 'lib/a.f': guarded('A', 'CRAY'), 'lib/b.f': guarded('B', 'CRAY'), 'lib/c.f': guarded('C', 'VMS') },
    });
    expect(ghostf('m.f --library lib').stderr.match(/.* is taken as not defined/g)).toEqual([
      expect.stringMatching(/a\.f:1:1: note: CRAY /),
    ]);
  });

  test("a program's own BOX and ERASE are found, and before empty ones", () => {
    const { batch, printed } = archive({
      'm.f': deck('CALL PLOT(1.,1.,2)', 'CALL BOX(0.,1.,0.,1.)', 'CALL ERASE'),
      'dummies.f': deck('SUBROUTINE ERASE', 'RETURN'),
      'site.f': routine('BOX(A,B,C,D)', 'BOX') + routine('ERASE', 'ERASE'),
    });
    batch();
    expect(printed('m.f')).toBe('BOX\nERASE');
  });

  test.each([
    ["only declare each other's blocks, both are taken", ['EQUIVALENCE (N,K),(K,L)', 'DATA L /37/'], '37', ''],
    [
      'set the same block, the loss of one is reported',
      ['DATA N,M /37,4/'],
      '0',
      'BLOCK DATA for /SIZES/ is not linked',
    ],
  ])('if two BLOCK DATA units %s', (_, values, size, warning) => {
    const blocks = 'COMMON /SIZES/ N /OTHER/ M';
    const { batch, printed, read } = archive({
      'm.f': PRINTS_SIZE + deck('BLOCK DATA', blocks, 'DATA M /5/'),
      'block.f': deck('BLOCK DATA MORE', blocks, ...values),
    });
    batch();
    expect(printed('m.f')).toBe(size);
    expect(/BLOCK DATA for \S+ is not linked/.exec(read('out/m.f/diagnostics.txt'))?.[0] ?? '').toBe(warning);
  });

  test('BLOCK DATA is found when its COMMON is in an included file', () => {
    const { batch, printed } = archive({
      'm.f': PRINTS_SIZE,
      'block.f': deck('BLOCK DATA', "INCLUDE 'sizes.cmn'", 'DATA N /37/'),
      'sizes.cmn': '      COMMON /SIZES/ N\n',
    });
    batch();
    expect(printed('m.f')).toBe('37');
  });

  test('a program runs again when its library changes, or a nearer one appears', () => {
    const { ran, write, printed } = archive({ 'a/m.f': CALLS, 'b/subs.f': routine('GREET', 'OLD') });
    expect([ran(), ran()]).toEqual([1, 0]);
    write('in/b/subs.f', routine('GREET', 'NEW'));
    expect([ran(), printed('a/m.f')]).toEqual([1, 'NEW']);
    write('in/a/subs.f', routine('GREET', 'NEARER'));
    expect([ran(), printed('a/m.f')]).toEqual([1, 'NEARER']);
  });

  test('run and check take --library, and a fault in a routine that is not drawn does no harm', () => {
    const { ghostf } = workspace({
      'm.f': CALLS,
      'lib/subs.f': routine('GREET', 'HELLO') + routine('BROKEN', 'X', 'Y=(1'),
    });
    expect(ghostf('check m.f').status).toBe(3);
    expect(ghostf('check m.f --library lib').status).toBe(0);
    const { status, stdout, stderr } = ghostf('m.f --library lib/subs.f');
    expect([status, stdout]).toEqual([0, 'HELLO\n']);
    expect(stderr).toContain('linked with GREET from lib/subs.f');
  });

  test('a drawn routine with a mistake stops the run only if it is reached', () => {
    const calls = (n: number) => deck(`N=${n}`, 'IF (N.GT.0) CALL BROKEN');
    const { ghostf } = workspace({ 'no.f': calls(0), 'yes.f': calls(1), 'lib/s.f': routine('BROKEN', 'X', 'Y=(1') });
    const [unreached, reached] = ['no.f', 'yes.f'].map((file) => ghostf(`${file} --library lib`));
    expect([unreached.status, reached.status]).toEqual([0, 1]);
    expect(reached.stderr).toMatch(/lib\/s\.f:4:\d+: warning: BROKEN is not linked/);
  });

  test('run takes a folder, and --main chooses among its programs', () => {
    const { ghostf, list } = workspace({ 'box/a.f': CALLS, 'box/b.f': says('B'), 'box/s.f': routine('GREET', 'A') });
    expect(ghostf('run box').stdout).toBe('A\nB\n');
    expect(ghostf('run box --main b').stdout).toBe('B\n');
    expect(ghostf('run box --main c').stderr).toContain('give --main one of a.f, b.f');
    expect(list('box')).toEqual(['a.f', 'b.f', 's.f']);
  });

  test('check reads separate programs separately, and gives JSON', () => {
    const doubtful = deck('DIMENSION A(2)', 'CALL TWO(A)') + routine('TWO(A,B)', 'X');
    const { ghostf } = workspace({ 'a.f': says('A'), 'b.f': doubtful, 'c.f': MISTYPED });
    expect([ghostf('check a.f b.f').status, ghostf('check a.f b.f --strict').status]).toEqual([0, 3]);
    const { stdout, status } = ghostf('check a.f c.f --json');
    expect(status).toBe(3);
    expect(JSON.stringify(JSON.parse(stdout))).toMatch(/"severity":"error".*"file":"c\.f"/);
  });
});

describe('data', () => {
  test.each(['dat', 'IN', 'Inp', 'data'])('NAME.%s is paired with its program', (extension) => {
    const { batch, printed, ghostf } = archive({ 'Twice.f': DOUBLER, [`TWICE.${extension}`]: '   21\n' });
    batch();
    expect([printed('Twice.f'), ghostf('in/Twice.f').stdout.trim()]).toEqual(['42', '42']);
  });

  test('the names other than .dat rank below redirected standard input', () => {
    const { shell } = workspace({ 'a.f': DOUBLER, 'a.in': '   21\n', given: '    4\n' });
    expect(shell('$GHOSTF a.f < given').stdout.trim()).toBe('8');
  });
});

test('identical copies each keep their folder and entry, and share one place in the gallery', () => {
  const { batch, entries, has, read } = archive({ 'a/p.f': plot(), 'b/p.f': plot(), 'c/p.f': plot('2.0') });
  batch();
  expect(Object.keys(entries())).toEqual(['a/p.f', 'b/p.f', 'c/p.f']);
  expect(has('out/b/p.f/hardcopy-0000.json')).toBe(true);
  expect(read('out/index.html').match(/<article/g)).toHaveLength(2);
});

test('the gallery shows the first frame that is more than a speck', () => {
  const speck = deck('CALL PLOT(0.,0.,3)', 'CALL PLOT(0.,.01,2)');
  const { ghostf, read } = archive({ 'a.f': speck + deck('CALL SYMBOL(0.,0.,.2,6HQUASAR,0.,6)') });
  ghostf('batch in -o out -f svg');
  expect(read('out/index.html')).toMatch(/href="[^"]*job-2\.html"[^>]*><img [^>]*src="a\.f\/job-2\/plotter/);
});

test('a function nearby is linked if the intrinsic of its name does not fit, and so is a GAUSS that fits ours', () => {
  const { batch, printed } = archive({
    'main.f': deck('LOGICAL COMPL', 'IF (COMPL(1.,2.,3.)) CALL GAUSS(N,0.,1.,S)'),
    'compl.f': deck('LOGICAL FUNCTION COMPL(A,B,C)', 'COMPL=A+B.EQ.C'),
    'gauss.f': routine('GAUSS(N,A,B,S)', 'QUADRATURE'),
  });
  expect([batch().status, printed('main.f')]).toEqual([0, 'QUADRATURE']);
});

test.each([
  ['Fortran 90', routine('SPARE', 'X', 'REAL, ALLOCATABLE :: W(:)')],
  ['a lost file for INCLUDE', routine('SPARE', 'X', "INCLUDE 'lost.inc'")],
])('a routine with %s is not linked, and the program runs until it is needed', (_, spare) => {
  const { batch, printed, read } = archive({
    'main.f': deck('N=0', 'CALL GREET', 'IF (N.GT.0) CALL SPARE'),
    'subs.f': routine('GREET', 'HELLO') + spare,
  });
  expect([batch().status, printed('main.f')]).toEqual([0, 'HELLO']);
  expect(read('out/main.f/diagnostics.txt')).toContain('SPARE is not linked');
});

test('routines from many files of the working folder take one line of the summary', () => {
  const names = [...'ABCDEFGHIJ'].map((letter) => `PART${letter}`);
  const { ghostf } = workspace({
    'main.f': deck(...names.map((name) => `CALL ${name}`)),
    ...Object.fromEntries(names.map((name) => [`${name}.f`, routine(name, name)])),
  });
  expect(ghostf('main.f --library .').stderr.match(/linked with.*/g)).toEqual([
    'linked with PARTA, PARTB, PARTC, PARTD and 6 more from ./',
  ]);
});
