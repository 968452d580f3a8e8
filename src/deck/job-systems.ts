// The control cards of the systems that decks were run under, and what each means for dividing up a deck.
import type { MachineName, SystemUnits } from '../machine/machine.js';

export type JobCardMeaning =
  | 'job'
  | 'end-job'
  | 'source'
  | 'data'
  /** What follows may be source or data. */
  | 'boundary'
  /** What follows is neither, and the program may miss it. */
  | 'foreign'
  /** What follows is for the loader, and is of no consequence. */
  | 'directives'
  /** Egdon's program to be run before the main one, and its data. */
  | 'prelude'
  | 'predata'
  | 'chain'
  | 'substitute'
  | 'nothing';

/** A pattern's first group, if it has one, is the card's operand. */
type Rule = readonly [pattern: RegExp, meaning: JobCardMeaning];

export interface JobSystem {
  readonly machine?: MachineName;
  readonly units?: SystemUnits;
  /** A card that shows a deck to be this system's. */
  readonly evidence: RegExp;
  /** A second card that it takes, where the first could be a comment. */
  readonly corroboration?: RegExp;
  /** A card that the system never had. */
  readonly refutation?: RegExp;
  /** A system that has some of the same cards, and that this one's evidence rules out. */
  readonly displaces?: JobSystem;
  /** Whether a job may store routines on the disk for the next. */
  readonly storesRoutines?: boolean;
  /** A card in the system's form, known to us or not. */
  readonly form: RegExp;
  readonly rules: readonly Rule[];
  /** Whether the deck has been put into small letters, job cards and all. */
  readonly isLowerCase?: boolean;
}

// An Egdon card is also a FORTRAN 77 comment, so only one in its exact form counts as evidence.
export const EGDON: JobSystem = {
  machine: 'kdf9',
  evidence: new RegExp(
    String.raw`^\*(?:JOB(?:$|[ /,](?![a-z]))|(?:XEQ|FORTRAN|ENDJOB|NEWDISCPROGRAM|PRELUDE|PREDATA|FRONTSHEET)$` +
      String.raw`|IOD +\w+ *\d| ?CHAIN *\d+$|SUBSTITUTE +\S+$)`,
  ),
  form: /^\*[A-Z0-9]{2}/,
  rules: [
    [/^\* ?JOB\b[ /,]*([^\s/,]+)?/, 'job'],
    [/^\* ?END ?JOB$/, 'end-job'],
    [/^\* ?CHAIN *(\d+)\b/, 'chain'],
    [/^\* ?SUBSTITUTE +(\S+)$/, 'substitute'],
    [/^\*(?: ?FORTRAN$|FORTRAN\b)/, 'source'],
    [/^\*PRELUDE\b/, 'prelude'],
    [/^\*PREDATA\b/, 'predata'],
    [/^\*(?: ?DATA$|DATA\b)/, 'data'],
    [/^\*(?:USERCODE|ALGOL)\b/, 'foreign'],
    [/^\*FRONTSHEET\b/, 'boundary'],
    [/^\*(?:XEQ|IOD|NEWDISCPROGRAM|IDENTIFIER)\b/, 'nothing'],
  ],
};

// NAMELIST data may begin with a dollar too, and then has an equals sign.
const IBSYS: JobSystem = {
  machine: 'ibm7090',
  evidence: /^\$(?:JOB|EXECUTE|IBJOB|IBFTC|IBSYS)\b|^\$(?:ENTRY|DATA)\b[^=]*$/,
  form: /^\$[A-Z*][^=]*$/,
  rules: [
    [/^\$JOB\b *([^\s,]+)?/, 'job'],
    [/^\$(?:IBSYS|STOP|EOJ)\b[^=]*$/, 'end-job'],
    [/^\$IBFTC\b/, 'source'],
    [/^\$(?:ENTRY|DATA)\b[^=]*$/, 'data'],
    [/^\$(?:IBMAP|IBLDR|IBCBC)\b/, 'foreign'],
    [/^\$EOF$/, 'boundary'],
    [/^\$(?:(?:EXECUTE|IBJOB|ID|ORIGIN)\b|\*)/, 'nothing'],
  ],
};

const JCL: JobSystem = {
  machine: 'ibm360',
  evidence: /^\/\/\S* +(?:JOB|EXEC|DD)(?: |$)/,
  form: /^\/[/*]/,
  rules: [
    [/^\/\/(\S*) +JOB\b/, 'job'],
    [/^\/\/$/, 'end-job'],
    [/^\/\/(?:GO\.SYSIN|(?:\w+\.)?FT05F001) +DD +(?:\*|DATA\b)/, 'data'],
    [/^\/\/(?:FORT\w*|C)\.SYSIN +DD +(?:\*|DATA\b)/, 'source'],
    [/^\/\/(?!LKED|ASM)(?:\w+\.)?SYSIN +DD +(?:\*|DATA\b)/, 'boundary'],
    [/^\/\/\S* +DD +(?:\*|DATA\b)/, 'foreign'],
    [/^\/\*(?:$| )/, 'boundary'],
    [/^\/\/(?:\*|\S* +(?:EXEC|DD|PROC|PEND)\b| +\S+[=,])|^\/\*(?:JOBPARM|ROUTE|SETUP|MESSAGE)\b/, 'nothing'],
  ],
};

const DOS_360: JobSystem = {
  machine: 'ibm360',
  units: { readers: [1], printers: [3], punches: [2] },
  evidence: /^\/\/ +(?:EXEC +(?:F?FORTRAN|LNKEDT)\b|OPTION +[A-Z]|ASSGN +SYS)|^\/&$/,
  refutation: /^\/\/\S* +DD /,
  displaces: JCL,
  form: /^\/[/*&]/,
  rules: [
    [/^\/\/ +JOB\b *(\S+)?/, 'job'],
    [/^\/&(?: |$)/, 'end-job'],
    [/^\/\/ +EXEC +\w*FORT/, 'source'],
    [/^\/\/ +EXEC +LNKEDT\b/, 'directives'],
    [/^\/\/ +EXEC +(?:ASSEMBLY|F?COBOL|PL\/?I|RPG)/, 'foreign'],
    [/^\/\/ +EXEC\b/, 'data'],
    [/^\/\*(?:$| )/, 'boundary'],
    [/^\/\/ +(?:OPTION|ASSGN|DLBL|TLBL|EXTENT|LBLTYP|VOL|DLAB|XTENT|TPLAB|UPSI|PAUSE|DATE|MTC|RESET)\b/, 'nothing'],
    [/^ {1,4}(?:PHASE +\w+,|INCLUDE(?: +\w+)?$|ACTION +(?:NO)?(?:MAP|CLEAR|AUTO|CANCEL)|ENTRY(?: +\w+)?$)/, 'nothing'],
    [/^\* \$\$ /, 'nothing'],
  ],
};

/** The Disk Monitor. The compiler's own control cards begin with a star, and pass as comments. */
const IBM_1130: JobSystem = {
  machine: 'ibm1130',
  units: { readers: [2, 6, 8], printers: [1, 3, 5], punches: [9] },
  evidence: /^\/\/ (?:FOR|XEQ|DUP)(?:TRAN)?(?: |$)/,
  refutation: /^\/\/\S* +DD /,
  displaces: JCL,
  storesRoutines: true,
  form: /^\/\/ /,
  rules: [
    [/^\/\/ JOB\b/, 'job'],
    [/^\/\/ FOR/, 'source'],
    [/^\/\/ XEQ\b/, 'data'],
    [/^\/\/ DUP\b/, 'directives'],
    [/^\/\/ (?:ASM|RPG|COBOL)\b/, 'foreign'],
    [/^\/\/ END\b/, 'end-job'],
    [/^\/\/ (?:\*|PAUS|TYP|TEND|EJECT|CPRNT|CEND)|^\*(?:LOCAL|NOCAL|FILES *\(|EQUAT *\()/, 'nothing'],
  ],
};

/** The 1620's cards begin with two record marks. No code has that sign, so each archive spells it in its own way. */
const RECORD_MARK = '[|‡≠ǂ\\\\#$Z]';

function afterRecordMarks(rest: string): RegExp {
  return new RegExp(`^${RECORD_MARK}{2}${rest}`);
}

const IBM_1620: JobSystem = {
  units: { hasTypewriter: true },
  evidence: afterRecordMarks('(?:FORX?|XEQS?)(?![A-Z])'),
  storesRoutines: true,
  form: afterRecordMarks('[A-Z]{3}'),
  rules: [
    [afterRecordMarks('JOB'), 'job'],
    [afterRecordMarks(`${RECORD_MARK}{2}(?: |$)`), 'end-job'],
    [afterRecordMarks('FOR'), 'source'],
    [afterRecordMarks('XEQ'), 'data'],
    [afterRecordMarks('DUP'), 'directives'],
    [afterRecordMarks('SPS'), 'foreign'],
    [afterRecordMarks('(?:PAUS|TYPE)'), 'nothing'],
    // The cold start card, which is a program to read the Monitor from the disk.
    [/^34000320070136000320070249\d{10}|^\*LOCAL/, 'nothing'],
  ],
};

const EXEC_8: JobSystem = {
  machine: 'univac1108',
  evidence: /^@ ?(?:RUN|R?FOR|FTN|XQT)(?:[, ]|$)/,
  form: /^@[ A-Z.]/,
  rules: [
    [/^@ ?RUN\b\S* *([^\s,]+)?/, 'job'],
    [/^@ ?FIN\b/, 'end-job'],
    [/^@ ?(?:R?FOR|FTN)\b/, 'source'],
    [/^@ ?XQT\b/, 'data'],
    [/^@ ?(?:MAP|PMD)\b/, 'directives'],
    [/^@ ?(?:ASM|MASM|ALG|COB|ACOB|ELT|DATA|PDP)\b/, 'foreign'],
    [/^@ ?(?:EOF|END)\b/, 'boundary'],
    [/^@ ?(?:(?:ASG|USE|FREE|CAT|HDG|MSG|LOG|PASSWD|PREP|PACK|QUAL|SYM|BRKPT)\b|\.)/, 'nothing'],
  ],
};

/** The monitor of the BESM-6. Its decks have come down in either case. */
const DUBNA: JobSystem = {
  evidence: /^\*(?:EXECUTE|END FILE)$/i,
  corroboration: /^\*NAME\b/i,
  displaces: EGDON,
  isLowerCase: true,
  form: /^\*[A-Z]{2}/,
  rules: [
    [/^\*NAME\b *(\w+)?/, 'job'],
    [/^\*END FILE$/, 'end-job'],
    [/^\*(?:FORTRAN|FTN|FOREX)\b/, 'source'],
    [/^\*EXECUTE$/, 'data'],
    [/^\*(?:ASSEM|MADLEN|BEMSH|ALGOL|PASCAL|EDIT)/, 'foreign'],
    [/^\*(?:NO ?L|FULL LIST|LIBRA|CALL |TAPE|DISC|FILE|PERSO|TIME|PASS|MAIN )/, 'nothing'],
  ],
};

/**
 * SCOPE, KRONOS and NOS. Their control cards have no mark, and are known by filling the job's first record. The card
 * that ends a record had 7, 8 and 9 in one column, and that which ends the job had 6 as well.
 */
export const CDC: JobSystem = {
  machine: 'cdc',
  evidence: /^(?:FTN[45]?|RUN|FUN|MNF|FORTRAN)(?:\.|,\S*\.|\(\S*\))(?: |$)/,
  corroboration: /^(?:LGO|EXECUTE)[.,(]|^(?:RUN|FUN|MNF)[,(]|^FTN\S*\bGO\b/,
  form: /^\/[A-Z]+$/,
  rules: [
    [/^(?:[~*/%#.]W?EOI|-*EOI-+|\(?6[-/]7[-/]8[-/]9\)?(?: .*)?|END[- ]OF[- ]INFORMATION)$/, 'end-job'],
    [/^(?:[*/%#.]W?EO[RSF]|-*EO[RF]-+|\(?7[-/]8[-/]9\)?(?: .*)?|END[- ]OF[- ]RECORD)$/, 'boundary'],
    [/^\/(?:JOB|NOSEQ)$/, 'nothing'],
  ],
};

export const SYSTEMS = [EGDON, IBSYS, JCL, DOS_360, IBM_1130, IBM_1620, EXEC_8, DUBNA, CDC];
