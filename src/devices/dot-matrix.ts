// A terminal's own characters: five dots across and seven down, in a cell that is seven across and eleven down.
import type { Stroke, TextMark } from './frame.js';

/** The nominal height of a terminal's text, as a fraction of the distance between its lines. */
export const TEXT_HEIGHT_IN_CELL = 6 / 7;

/** From "!" to "~". Each digit of base 32 is a row, from the top, and its bits are the dots. */
const PATTERNS = `4444404 aaa0000 aavavaa 4fke5u4 op248j3 cik8lid 4480000 2488842 8422248 04lel40 044v440 0000c48
  000v000 00000cc 01248g0 ehjlphe 4c4444e eh1248v v2421he 26aiv22 vgu11he 68guhhe v124888 ehhehhe ehhf12c 0cc0cc0
  0cc0c48 248g842 00v0v00 8421248 eh12404 eh1dlle 4ahhvhh uhhuhhu ehggghe sihhhis vgguggv vgguggg ehgnhhf hhhvhhh
  e44444e 72222ic hikokih ggggggv hrllhhh hhpljhh ehhhhhe uhhuggg ehhhlid uhhukih ehge1he v444444 hhhhhhe hhhhha4
  hhhllla hha4ahh hha4444 v1248gv e88888e 0g84210 e22222e 4ah0000 000000v 8420000 00e1fhf ggmphhu 00egghe 11djhhf
  00ehvge 698s888 fhhhf1e ggmphhh 40c444e 20622ic ggikoki c44444e 00qllll 00mphhh 00ehhhe uhhhugg fhhhf11 00mpggg
  00fge1u 88s8896 00hhhjd 00hhha4 00hhlla 00ha4ah hhhhf1e 00v248v 2448442 4444444 8442448 008l200`.split(/\s+/);
/** These are drawn two rows lower. */
const DESCENDING = 'gpqy';

/** The dots that lie on a screen of this width. Undefined for text that a terminal could not have made. */
export function dotsOfText({ text, x, y, height, angle, pitch }: TextMark, width: number): Stroke[] | undefined {
  if (pitch === undefined || angle !== 0 || !/^[ -~]*$/.test(text)) return undefined;
  const [across, down] = [pitch / 7, height / TEXT_HEIGHT_IN_CELL / 11];
  const dots: Stroke[] = [];
  [...text].forEach((character, index) => {
    const topRow = DESCENDING.includes(character) ? 1 : 3;
    [...(PATTERNS[character.charCodeAt(0) - 33] ?? '')].forEach((digit, row) => {
      for (let column = 0; column < 5; column++) {
        const dot = [x + index * pitch + (column - 2) * across, y + (topRow - row) * down] as const;
        if (parseInt(digit, 32) & (16 >> column) && dot[0] < width) dots.push([dot]);
      }
    });
  });
  return dots;
}
