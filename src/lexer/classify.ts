// How cards become statements, and how the kind of each is known.
//
// In fixed form, blanks mean nothing and keywords are not reserved. DO 10 I = 1,5 starts a loop, and DO 10 I = 1.5 sets
// the variable DO10I. A lexer that works from left to right cannot tell where the first token ends. So the kind of a
// statement is settled from its whole shape before it is divided into tokens.
//
// Two steps come first. join-cards.ts drops comments and joins each card to its continuations, padding each to its full
// width, since Hollerith text may run through the blanks at the end of a card. squeeze.ts then sets all text aside and
// takes out the blanks. So each comma, bracket and equals sign that is seen here belongs to the syntax.
//
// The tests are made in an order in which each removes what would mislead the next. An assignment can begin with any
// keyword, so it goes first. It is a name, at most two bracketed lists, and an equals sign. A logical IF is not of that
// shape, since a statement comes between its bracket and any equals sign, and READ and the like have theirs within
// brackets. A DO is, but has a comma outside brackets after the sign, which no expression has. What is left cannot
// begin with a variable, and so begins with its keyword. Where one keyword begins another, as END does ENDFILE, the
// longer is taken.
//
// Shape cannot settle three cases. For REAL FUNCTION F(N) and PARAMETER N=5, the caller says how far the unit has got.
// READ TAPEF,X reads a tape unless the unit has a name TAPEF to hold a format, so the caller gives those names too. The
// result names a rule of the grammar, and the spans after the keyword, in which an ordinary lexer can find the tokens.
import { afterParentheses, outerOffsets } from './parentheses.js';

const KEYWORDS = {
  ACCEPT: 'standardUnit',
  BACKSPACE: 'fileOperation',
  BLOCKDATA: 'blockData',
  BUFFERIN: 'buffer',
  BUFFEROUT: 'buffer',
  CALL: 'call',
  CLOSE: 'fileOperation',
  COMMON: 'common',
  CONTINUE: 'bare',
  CYCLE: 'bare',
  DATA: 'data',
  DECODE: 'recode',
  DEFINEFILE: 'defineFile',
  DIMENSION: 'dimension',
  ELSE: 'bare',
  ELSEIF: 'blockIf',
  ENCODE: 'recode',
  END: 'end',
  ENDDO: 'bare',
  ENDFILE: 'fileOperation',
  ENDFUNCTION: 'namedEnd',
  ENDIF: 'bare',
  ENDMAP: 'structurePart',
  ENDSTRUCTURE: 'structurePart',
  ENDUNION: 'structurePart',
  ENDPROGRAM: 'namedEnd',
  ENDSUBROUTINE: 'namedEnd',
  ENTRY: 'entry',
  EQUIVALENCE: 'equivalence',
  EXIT: 'bare',
  EXTERNAL: 'nameList',
  FIND: 'find',
  FREQUENCY: 'frequency',
  GOTO: 'goTo',
  IFACCUMULATOROVERFLOW: 'ifIndicator',
  IFDIVIDECHECK: 'ifIndicator',
  IFQUOTIENTOVERFLOW: 'ifIndicator',
  IMPLICIT: 'implicit',
  IMPLICITNONE: 'bare',
  INCLUDE: 'include',
  INQUIRE: 'fileOperation',
  INTRINSIC: 'nameList',
  LEVEL: 'level',
  MAP: 'structurePart',
  NAMELIST: 'namelist',
  OPEN: 'fileOperation',
  OVERLAY: 'overlay',
  PARAMETER: 'parameter',
  PAUSE: 'halt',
  PRINT: 'standardUnit',
  PROGRAM: 'program',
  PUBLIC: 'dimension',
  PUNCH: 'standardUnit',
  READ: 'standardUnit',
  READINPUTTAPE: 'formattedTape',
  READTAPE: 'binaryTape',
  RECORD: 'record',
  RETURN: 'return',
  REWIND: 'fileOperation',
  SAVE: 'save',
  SENSELIGHT: 'senseLight',
  STOP: 'halt',
  STRUCTURE: 'structure',
  TYPE: 'standardUnit',
  UNION: 'structurePart',
  VIRTUAL: 'dimension',
  WRITE: 'transfer',
  WRITEOUTPUTTAPE: 'formattedTape',
  WRITETAPE: 'binaryTape',
} as const;

/** The name of the grammar's rule for a statement. */
export type StatementRule =
  | (typeof KEYWORDS)[keyof typeof KEYWORDS]
  | 'arithmeticIf'
  | 'assign'
  | 'assignment'
  | 'blockIf'
  | 'condition'
  | 'do'
  | 'doWhile'
  | 'header'
  | 'ifEndOfFile'
  | 'ifSense'
  | 'ifUnit'
  | 'typedHeader'
  | 'typeStatement';

type Span = readonly [start: number, end: number];

export interface Classification {
  readonly rule: StatementRule;
  readonly keyword: string;
  /** The parts that hold tokens. They are cut where a number would otherwise run into a name, as in DO10E1=1,5. */
  readonly spans: readonly Span[];
  /** Where the statement that a logical IF governs begins. */
  readonly consequence?: number;
}

const TYPE = 'INTEGER|REAL|DOUBLEPRECISION|DOUBLECOMPLEX|DOUBLE|COMPLEX|LOGICAL|CHARACTER|BYTE|BOOLEAN';
const NAME = '[A-Z$][A-Z0-9$_]*';
const LENGTH = String.raw`\*(?:\d+|\([^()]*\))`;
const LEADING_NAME = new RegExp(`^${NAME}`);
const TYPE_STATEMENT = new RegExp(String.raw`^(TYPE(?=(?:${TYPE})[A-Z]))?(${TYPE})(\*\d+)?`);
const HEADER = new RegExp(
  String.raw`^(RECURSIVE)?(?:(${TYPE})(${LENGTH})?)?(RECURSIVE)?` +
    String.raw`(?:(SUBROUTINE)|(FUNCTION)(?=${NAME}(?:${LENGTH})?(?:$|\((?!\d))))`,
);
const LONGEST_KEYWORD_FIRST = new RegExp(
  `^(?:${Object.keys(KEYWORDS)
    .sort((a, b) => b.length - a.length)
    .join('|')})`,
);

export const STATEMENT_WORDS: readonly string[] = [
  ...Object.keys(KEYWORDS),
  ...TYPE.split('|'),
  ...['FORMAT', 'FUNCTION', 'SUBROUTINE', 'ASSIGN', 'DO', 'IF'],
];

/**
 * How far a unit has got. That tells REAL FUNCTION F(N) from the array FUNCTIONF, and the PARAMETER N=5 of Univac and
 * DEC from an assignment.
 */
export type UnitStage = 'start' | 'declarations' | 'body';

/** Classifies squeezed text. */
export function classify(text: string, stage: UnitStage, declared?: ReadonlySet<string>): Classification | undefined {
  if (stage !== 'body' && /^PARAMETER[A-Z][A-Z\d$_]*=/.test(text)) return classifyByKeyword(text);
  const equals = assignmentSign(text);
  if (equals >= 0) {
    const loop = /^DO\d*/.exec(text);
    if (loop && outerOffsets(text, ',').some((comma) => comma > equals))
      return cut('do', 'DO', text, 2, loop[0].length);
    return cut('assignment', '', text, 0);
  }
  if (declared?.has(/^READ((?:INPUT)?TAPE[A-Z\d$_]*)(?:,|$)/.exec(text)?.[1] ?? ''))
    return cut('standardUnit', 'READ', text, 4);
  if (text.startsWith('IF(')) return classifyIf(text);
  const loop = /^DO(\d*),?(WHILE\()?/.exec(text);
  if (loop?.[2])
    return {
      rule: 'doWhile',
      keyword: 'DO',
      spans: [
        [2, 2 + loop[1].length],
        [loop[0].length - 1, text.length],
      ],
    };
  if (loop?.[1]) return cut('do', 'DO', text, 2, 2 + loop[1].length);
  const assign = /^ASSIGN\d+(?=TO)/.exec(text);
  if (assign)
    return {
      rule: 'assign',
      keyword: 'ASSIGN',
      spans: [
        [6, assign[0].length],
        [assign[0].length + 2, text.length],
      ],
    };
  return classifyHeader(text, stage === 'start') ?? classifyByKeyword(text);
}

/** The spans from each offset to the next, and from the last to the end. */
function cut(rule: StatementRule, keyword: string, text: string, ...offsets: number[]): Classification {
  return { rule, keyword, spans: offsets.map((start, index) => [start, offsets[index + 1] ?? text.length]) };
}

/** The offset of the = in NAME=, NAME(...)= or NAME(...)(...)=, or -1. */
function assignmentSign(text: string): number {
  let offset = (/^DO\d+,[A-Z$][A-Z0-9$_]*(?==)/.exec(text) ?? LEADING_NAME.exec(text))?.[0].length ?? -1;
  for (let field = 0; field >= 0; offset += Math.max(0, field)) {
    for (let group = 0; group < 2 && text[offset] === '('; group++) offset = afterParentheses(text, offset);
    field = text[offset] === '%' ? 1 + (LEADING_NAME.exec(text.slice(offset + 1))?.[0].length ?? 0) : -1;
  }
  return text[offset] === '=' ? offset : -1;
}

function classifyIf(text: string): Classification {
  const sense = /^IF\((SENSELIGHT|SENSESWITCH)(?=.+\)\d+,\d+$)/.exec(text);
  if (sense) return cut('ifSense', sense[1], text, sense[0].length);
  const ending = /^IF\((EOF,|ENDFILE(?=[A-Z\d]+\)\d+,\d+$))/.exec(text);
  if (ending) return cut('ifEndOfFile', 'IF', text, ending[0].length);
  if (text.startsWith('IF(UNIT,')) return cut('ifUnit', 'IF', text, 'IF(UNIT,'.length);
  const close = afterParentheses(text, 2);
  if (close < 0 || !/[A-Z$]/.test(text.charAt(close))) return cut('arithmeticIf', 'IF', text, 2);
  if (text.slice(close) === 'THEN') return cut('blockIf', 'IF', text, 2);
  return { rule: 'condition', keyword: 'IF', spans: [[2, close]], consequence: close };
}

function classifyHeader(text: string, startsUnit: boolean): Classification | undefined {
  const header = HEADER.exec(text);
  if (!header) return undefined;
  const [whole, early = '', type = '', length = '', late = ''] = header;
  if (type !== '' && (!startsUnit || header[5])) return undefined;
  const typeEnd = early.length + type.length;
  const keyword = `${early || late}${header[5] ?? header[6]}`;
  const spans: Span[] = [
    [early.length, typeEnd],
    [typeEnd, typeEnd + length.length],
    [whole.length, text.length],
  ];
  return { rule: type === '' ? 'header' : 'typedHeader', keyword, spans };
}

function classifyByKeyword(text: string): Classification | undefined {
  const type = TYPE_STATEMENT.exec(text);
  if (type) {
    // CDC wrote TYPE REAL X.
    const start = type[1]?.length ?? 0;
    return cut('typeStatement', type[2], text, start, start + type[2].length, type[0].length);
  }
  const keyword = LONGEST_KEYWORD_FIRST.exec(text)?.[0] as keyof typeof KEYWORDS | undefined;
  if (keyword === undefined) return undefined;
  const rule = keyword === 'READ' && text[keyword.length] === '(' ? 'transfer' : KEYWORDS[keyword];
  return cut(rule, keyword, text, keyword.length);
}
