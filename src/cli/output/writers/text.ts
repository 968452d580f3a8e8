// The stills that are text, and need nothing but the frame.
import { frameHpgl } from '../../../devices/hpgl.js';
import { frameJson } from '../../../devices/json.js';
import { frameSvg } from '../../../devices/svg.js';
import type { OpenWriter } from '../writer.js';

export const openSvg: OpenWriter = (settings) => ({ fileFor: 'frame', encode: (frame) => frameSvg(frame, settings) });
export const openJson: OpenWriter = () => ({ fileFor: 'frame', encode: (frame) => frameJson(frame) });
export const openHpgl: OpenWriter = ({ look }) => ({ fileFor: 'frame', encode: (frame) => frameHpgl(frame, look) });
