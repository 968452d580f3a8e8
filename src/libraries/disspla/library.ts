// The two-dimensional core of ISSCO's DISSPLA.
import { libraryOf } from '../../drawing/library/dispatcher.js';
import type { GraphicsLibrary } from '../../drawing/library/library.js';
import { axisRoutines } from './axes.js';
import { blankingRoutines } from './blanking.js';
import { contourRoutines } from './contours.js';
import { curveRoutines, styleRoutines } from './curves.js';
import { deviceRoutines, pageRoutines } from './layout.js';
import { legendRoutines } from './legends.js';
import { fontRoutines, textRoutines } from './lettering.js';
import { DissplaPage } from './page.js';

/** Three dimensions, the finer points of contours, maps, shading, charts, and calendar and labelled axes. */
const UNSUPPLIED = `VOLM3D GRAF3D TITL3D AXES3D X3NAME Y3NAME Z3NAME VUABS VUANGL CURV3D RLVEC3 VECTR3 SURMAT SURFUN
  SURVIS SURTRN BOX3D GRFITI END3GR BGNMAT GETMAT ENDMAT ZAXANG ZTICKS ZINTAX ZBASE CONMIN CONANG
  CONDIG CONTHN CONBGN CONCRV CONEND PROJCT MAPGR MAPFIL MAPOLE MAPMDE MAPDTA LBLANK SHADE SHDPAT SHDCRV MYSHAD VBARS
  HBARS BARPAT BARWID CLUSTR PIEDOC PIEMKS XMONAX XDAYAX XLABGR YLABGR XAXEND YAXEND XAXCTR YAXCTR RASPLN
  BLOWUP BANGLE BSCALE BLSYM BLCURV BLMOVE LSTORY LINESP ALNMES HWSHD HWRGB UCCHAR MX7ALF MX8ALF`;

export function createLibrary(): GraphicsLibrary {
  return libraryOf<DissplaPage>({
    title: 'DISSPLA',
    isForgiving: false,
    bookends: ['ENDGR', 'ENDPL', 'DONEPL'],
    unsupplied: new Set(UNSUPPLIED.split(/\s+/)),
    chapters: [
      { title: 'Pages and plot areas', routines: pageRoutines() },
      { title: 'Axes', routines: axisRoutines() },
      { title: 'Curves, lines and arrows', routines: curveRoutines() },
      { title: 'Styles of line, and colours', routines: styleRoutines() },
      { title: 'Contours', routines: contourRoutines() },
      { title: 'Text', routines: textRoutines() },
      { title: 'Fonts and alphabets', routines: fontRoutines() },
      { title: 'Legends', routines: legendRoutines() },
      { title: 'Blank areas', routines: blankingRoutines() },
      { title: 'Devices', routines: deviceRoutines() },
    ],
    start: (environment, calls) => new DissplaPage(environment, calls),
    finish(page) {
      page.endPage();
      return [];
    },
  });
}
