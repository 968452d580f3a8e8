// Addresses that plain arithmetic does not give are those that TCS 3.0 sends, when it is compiled by gfortran.
import { describe, expect, test } from 'vitest';
import { tek } from './support.js';

const SQUARE = 'TWINDO(100,600,100,600); DWINDO(0.,10.,0.,10.)';

describe('screen units', () => {
  test('absolute and relative moves, lines and dots', () => {
    const { lines, messages } = tek(`MOVABS(3,5); DRWABS(1023,780); MOVREL(-23,-80); DRWREL(-7,11); PNTABS(40,50)
      PNTREL(1,-2); DRWREL(0,9)`);
    expect(messages).toEqual([]);
    expect(lines).toEqual([
      [3, 5, 1023, 780],
      [1000, 700, 993, 711],
      [40, 50],
      [41, 48],
      [41, 48, 41, 57],
    ]);
  });

  test('a line of no length is a dot after a move, and nothing after a line', () => {
    expect(tek('MOVABS(7,8); DRWABS(7,8); DRWABS(9,9); DRWABS(9,9)').lines).toEqual([
      [7, 8],
      [7, 8, 9, 9],
    ]);
  });

  test('the tube ends above row 780, and an address beyond 1023 comes round with a warning', () => {
    expect(tek('MOVABS(5,700); DRWABS(5,1000)').lines).toEqual([[5, 700, 5, 781]]);
    const { lines, messages } = tek('MOVABS(1000,9); DRWABS(1030,9)');
    expect(lines).toEqual([[1000, 9, 6, 9]]);
    expect(messages).toEqual(['DRWABS: (1030, 9) is off the screen, and comes round on the other side']);
    expect(tek('DSHABS(2000000000,0,12)').messages[0]).toMatch(/far beyond the screen/);
  });

  test('only an enhanced 4014 is sent the finest bits', () => {
    const drawn = (model: number) => tek(`TERM(${model},4096); MOVABS(5,6); DRWABS(4095,3119)`, { across: 4096 }).lines;
    expect([drawn(2), drawn(3)]).toEqual([[[4, 4, 4092, 3116]], [[5, 6, 4095, 3119]]]);
  });

  test('INCPLT steps clockwise from north', () => {
    const { lines } = tek('TERM(3,4096); MOVABS(50,50); INCPLT(1,0,9); INCPLT(0,2,3); INCPLT(1,5,4)', { across: 4096 });
    expect(lines).toEqual([
      [50, 50, 50, 59],
      [53, 59, 49, 55],
    ]);
  });
});

describe('broken lines', () => {
  const spans = (calls: string) => tek(`MOVABS(0,9); ${calls}`).lines.map((line) => [line[0], line.at(-2)]);

  test('digits give the pattern, with a unit taken from each dash for the spot', () => {
    expect(spans('DSHABS(70,9,3452)')).toEqual([
      [0, 9],
      [20, 44],
      [50, 59],
    ]);
    expect(spans('DSHREL(30,0,1)')).toEqual([
      [0, 4],
      [10, 14],
      [20, 24],
    ]);
  });

  test('the pattern goes on from line to line, but not after a move', () => {
    expect(spans('DSHABS(30,9,56); DSHABS(60,9,56)')).toEqual([
      [0, 24],
      [50, 60],
    ]);
    expect(spans('DSHABS(30,9,56); MOVABS(31,9); DSHABS(60,9,56)')).toEqual([
      [0, 24],
      [31, 55],
    ]);
  });

  test('-1 moves, 0 draws, and 9 draws every other line', () => {
    expect(spans('DSHABS(5,9,-1); DSHABS(8,9,0); DSHREL(3,0,9); DSHREL(3,0,9); DSHREL(3,0,9)')).toEqual([
      [5, 8],
      [8, 11],
      [14, 17],
    ]);
  });

  test('an enhanced 4014 breaks the line itself, until a solid one is drawn', () => {
    const { lines, numbers } = tek(
      'TERM(3,1024); MOVABS(0,9); DSHABS(39,9,4); SEEMOD(L,I,M); PRINT *, L, M; DRWABS(99,9)',
    );
    expect(lines).toEqual([
      [0, 9, 14, 9],
      [20, 9, 34, 9],
      [39, 9, 99, 9],
    ]);
    expect(numbers).toEqual([4, 4]);
  });

  test('DASHA and DASHR are cut to the window', () => {
    expect(tek(`${SQUARE}; MOVEA(-5.,1.); DASHA(.8,1.,56); DASHR(.4,0.,56)`).lines).toEqual([
      [100, 150, 124, 150],
      [150, 150, 160, 150],
    ]);
  });
});

describe("the user's units", () => {
  test('both ways of giving each window agree, and halves round up', () => {
    const line = 'MOVEA(-1.,2.); DRAWA(.375,4.)';
    expect(tek(`TWINDO(10,110,20,321); DWINDO(-1.,4.,2.,6.); ${line}`).lines).toEqual([[10, 20, 38, 171]]);
    expect(tek(`SWINDO(10,100,20,301); VWINDO(-1.,5.,2.,4.); ${line}`).lines).toEqual([[10, 20, 38, 171]]);
  });

  test('a line is cut at both ends, and its true end is remembered', () => {
    const { lines } = tek(
      `${SQUARE}; MOVEA(-2.,4.); DRAWA(12.,11.); DRAWA(20.,20.); DRAWR(-15.,-15.); POINTA(11.,5.); POINTR(-2.,0.)`,
    );
    expect(lines).toEqual([
      [100, 350, 600, 600],
      [600, 600, 350, 350],
      [550, 350],
    ]);
  });

  test('steps are turned and multiplied, and start from the beam after a move in screen units', () => {
    const { lines } = tek(`${SQUARE}; RROTAT(30.); RSCALE(2.); MOVABS(200,200); MOVER(1.,0.); DRAWR(0.,1.)`);
    expect(lines).toEqual([[287, 250, 237, 337]]);
  });

  test('a window too narrow for single precision keeps the precision of the machine', () => {
    const calls = 'TWINDO(0,1000,0,700); DWINDO(1.E8,1.E8+10.,0.,1.); MOVEA(1.E8+1.,0.); DRAWA(1.E8+3.,1.)';
    expect(tek(calls, { machine: 'kdf9' }).lines).toEqual([[100, 0, 300, 700]]);
  });

  test('logarithmic axes, and back to linear', () => {
    const { lines } = tek(`TWINDO(0,600,0,600); DWINDO(1.,1000.,.1,10.); LOGTRN(3); MOVEA(10.,1.); DRAWA(200.,10.)
      LOGTRN(2); POINTA(334.,1.); LINTRN; POINTA(334.,1.)`);
    expect(lines).toEqual([
      [200, 300, 460, 600],
      [200, 300],
      [200, 55],
    ]);
  });

  test('an axis that cannot be logarithmic is linear, and says so', () => {
    const { lines, messages } = tek(`${SQUARE}; LOGTRN(1); POINTA(5.,5.)`);
    expect(lines).toEqual([[350, 350]]);
    expect(messages).toEqual(['POINTA: x is linear and not logarithmic, since a limit of the window is not above 0']);
  });

  test('a window that is turned round shows nothing, and says so', () => {
    const { frames, messages } = tek('DWINDO(0.,1.,5.,2.); DRAWA(.5,3.)');
    expect([frames, messages]).toEqual([[], ["DRAWA: the window's upper limit of y is not above its lower one"]]);
  });

  test('a polar line follows its arc in steps of five degrees', () => {
    const sector = 'TWINDO(100,600,100,600); DWINDO(0.,2.,0.,90.); POLTRN(0.,90.,0.); MOVEA(2.,0.)';
    const [arc] = tek(`${sector}; DRAWSA(2.,90.)`).lines;
    expect(arc).toHaveLength(2 * 19);
    for (let at = 0; at < arc.length; at += 2)
      expect(Math.abs(Math.hypot(arc[at] - 100, arc[at + 1] - 100) - 499.5)).toBeLessThan(1.1);
    expect(tek(`${sector}; DRAWSR(0.,90.)`).lines).toEqual([arc]);
    expect(tek(`${sector}; DRAWA(2.,90.)`).lines).toEqual([[600, 100, 100, 600]]);
    const dashes = tek(`${sector}; DASHSA(2.,90.,56)`).lines;
    expect(dashes).toHaveLength(Math.ceil((250 * Math.PI) / 50));
    expect(tek(`${sector}; DASHSR(0.,90.,56)`).lines).toEqual(dashes);
  });

  test('WINCOT and REVCOT convert, and GENFLG tells what was out of sight', () => {
    const { numbers, printer } = tek(
      `${SQUARE}; RESCAL; WINCOT(12.,2.5,I,J); REVCOT(125,600,X,Y); PRINT *, I, J, X, Y
      MOVEA(1.,1.); A=GENFLG(1); MOVEA(11.,1.); B=GENFLG(1); PRINT *, A, B`,
      { declare: 'LOGICAL A, B, GENFLG' },
    );
    expect(numbers).toEqual([700, 225, 0.5, 10]);
    expect(printer).toMatch(/F +T/);
  });
});

describe('enquiries', () => {
  test('each gives what was set', () => {
    const { numbers } =
      tek(`TERM(2,4096); CHRSIZ(3); SETBUF(3); SETMRG(8,900); CZAXIS(1); ${SQUARE}; RSCALE(3.); MOVABS(7,9)
      SEELOC(I,J); SEEBUF(K); PRINT *, I, J, K; SEETW(I,J,K,L); PRINT *, I, J, K, L; SEEDW(A,B,C,D); PRINT *, A, B, C, D
      SEEREL(A,B,C); PRINT *, A, B, C; SEETRN(A,B,K); PRINT *, A, B, K; SEETRM(I,J,K,L); PRINT *, I, J, K, L
      SEEMOD(I,J,K); PRINT *, I, J, K; SEEMRG(I,J); PRINT *, I, J`);
    expect(numbers!.join(' ')).toBe('7 9 3 100 600 100 600 0 10 0 10 1 0 3 50 50 1 120 2 3 4095 0 1 1 8 900');
  });

  test('RESET puts back the whole screen', () => {
    expect(tek(`${SQUARE}; RESET; SEETW(I,J,K,L); SEEDW(A,B,C,D); PRINT *, J, L, B, D`).numbers).toEqual([
      1023, 780, 1023.75, 780,
    ]);
  });

  test('an inch is an inch on either screen', () => {
    expect(tek('PRINT *, KIN(2.), KCM(10.); TERM(2,1024); PRINT *, KIN(2.), KCM(10.)').numbers).toEqual([
      273, 538, 142, 281,
    ]);
    const [line] = tek('MOVABS(0,0); DRWABS(KIN(2.),0)').frames[0].marks;
    expect(line).toMatchObject({
      points: [
        [0, 0],
        [expect.closeTo(50.8), 0],
      ],
    });
  });

  test('RESTAT brings back the windows and the beam, and refuses an array that SVSTAT did not fill', () => {
    const declare = 'DIMENSION S(60)';
    expect(tek(`${SQUARE}; MOVEA(1.,1.); SVSTAT(S); RESET; RESTAT(S); DRAWA(2.,3.)`, { declare }).lines).toEqual([
      [150, 150, 200, 250],
    ]);
    expect(tek('RESTAT(S)', { declare }).messages).toEqual(['RESTAT: ARRAY does not hold what SVSTAT saved']);
    expect(tek('SVSTAT(S)', { declare: 'DIMENSION S(9)' }).messages[0]).toMatch(/needs 60 elements/);
  });
});
