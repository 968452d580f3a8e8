// Tektronix's PLOT-10 Terminal Control System, on a 4010 or a 4014.
import { libraryOf } from '../../drawing/library/dispatcher.js';
import type { GraphicsLibrary } from '../../drawing/library/library.js';
import { controlRoutines, enquiryRoutines } from './control.js';
import { graph2dRoutines } from './graph2d.js';
import { screenRoutines, userRoutines, windowRoutines } from './lines.js';
import { Tcs } from './tcs.js';
import { tabRoutines, textRoutines } from './text.js';
import { codeRoutines, inputRoutines } from './transfers.js';

/** The routines of Advanced Graphing II that programs call, less those whose names other libraries had too. */
const ADVANCED_GRAPHING = `BINITT DSPLAY CPLOT DINITX DINITY DLIMX DLIMY SLIMX SLIMY SYMBL NPTS STEPS STEPL SIZES SIZEL
  INFIN MNMX XNEAT YNEAT XZERO YZERO XLOCTP YLOCRT XDEN YDEN XTICS YTICS XFRM YFRM XMTCS YMTCS XMFRM YMFRM XTYPE YTYPE
  XWDTH YWDTH XETYP YETYP HBARST VBARST FILBOX HLABEL VLABEL HSTRIN VSTRIN JUSTER COMGET COMSET IBASEC IBASEX IBASEY
  SAVCOM RESCOM TEKSYM`;

export function createLibrary(): GraphicsLibrary {
  return libraryOf<Tcs>({
    title: 'PLOT-10',
    isForgiving: false,
    bookends: ['INITT', 'FINITT'],
    unsupplied: new Set(ADVANCED_GRAPHING.split(/\s+/)),
    chapters: [
      { title: 'The terminal and its pictures', routines: controlRoutines() },
      { title: 'Drawing in screen units', routines: screenRoutines() },
      { title: "Drawing in the user's units", routines: userRoutines() },
      { title: 'Windows and transformations', routines: windowRoutines() },
      { title: 'Text', routines: textRoutines() },
      { title: 'Tabs', routines: tabRoutines() },
      { title: 'Enquiries', routines: enquiryRoutines() },
      { title: 'Input', routines: inputRoutines() },
      { title: "The terminal's codes", routines: codeRoutines() },
      { title: 'Additions of Graph2D', routines: graph2dRoutines() },
    ],
    start: (environment, calls) => new Tcs(environment, calls),
    printed: (tcs, text) => tcs.printed(text),
    finish: (tcs) => tcs.finish(),
  });
}
