import { punch } from '../support/run.js';

export const deck = (...statements: string[]) => `${punch(...statements, 'END')}\n`;

/** The statements that draw one frame: a line from the origin to (x, 1). */
export const line = (x = '1.0') => ['CALL REGION(0.0,2.0,0.0,2.0)', 'CALL POINT(0.0,0.0)', `CALL JOIN(${x},1.0)`];

export const plot = (x?: string) => deck('CALL HRDCPY(1)', ...line(x), 'CALL GREND');
export const says = (text: string) => deck('WRITE(6,1)', `1 FORMAT(' ${text}')`);

export const DOUBLER = deck('READ(5,1) N', '1 FORMAT(I5)', 'N=2*N', 'WRITE(6,1) N');
export const MISTYPED = deck('X=(1');
export const DIVIDES_BY_ZERO = deck('WRITE(6,1)', "1 FORMAT(' BEFORE')", 'N=0', 'N=1/N');

/** These three finish one frame before their trouble starts. */
const afterAFrame = (...statements: string[]) => deck('CALL HRDCPY(1)', ...line(), 'CALL FRAME', ...statements);
export const LOOPS = afterAFrame('WRITE(6,1)', "1 FORMAT(' STARTED')", '2 X=X+1.0', 'GO TO 2');
export const FLOODS_PRINTER = afterAFrame('1 FORMAT(1X,I9)', '2 N=N+1', 'WRITE(6,1) N', 'GO TO 2');
export const WAITS = afterAFrame('READ(5,1) N', '1 FORMAT(I5)', 'WRITE(6,1) N');
