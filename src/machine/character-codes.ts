/** How a machine numbers its characters. */
export interface CharacterCode {
  readonly bits: number;
  /** The character with each code, in order. */
  readonly characters: string;
}

const FIRST_256 = String.fromCharCode(...Array.from({ length: 256 }, (_, code) => code));

export const ASCII: CharacterCode = { bits: 8, characters: FIRST_256 };
export const SEVEN_BIT: CharacterCode = { bits: 7, characters: FIRST_256.slice(0, 128) };

// The six-bit codes have the machine's own numbers for FORTRAN's characters. The codes that were controls, or signs
// that ASCII lacks, are given to the rest of ASCII's punctuation, so that any text in capitals survives packing.
export const KDF9_SIX_BIT: CharacterCode = {
  bits: 6,
  characters: ' !"#&?%\':=()$*,/0123456789_^;+-.@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]<>',
};
export const IBM_BCD: CharacterCode = {
  bits: 6,
  characters: '0123456789#=\':>"+ABCDEFGHI?.)[<&-JKLMNOPQR!$*];_ /STUVWXYZ@,(%\\^',
};

/** CDC's, with the 64 characters of ASCII's graphic set. */
export const DISPLAY_CODE: CharacterCode = {
  bits: 6,
  characters: ':ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-*/()$= ,.#[]%"_!&\'?<>@\\^;',
};
/** UNIVAC's. */
export const FIELDATA: CharacterCode = {
  bits: 6,
  characters: '@[]#^ ABCDEFGHIJKLMNOPQRSTUVWXYZ)-+<=>&$*(%:?!,\\0123456789\';/."_',
};

/** Code page 037. */
export const EBCDIC: CharacterCode = {
  bits: 8,
  characters: [
    '\x00\x01\x02\x03\x9c\x09\x86\x7f\x97\x8d\x8e\x0b\x0c\x0d\x0e\x0f',
    '\x10\x11\x12\x13\x9d\x85\x08\x87\x18\x19\x92\x8f\x1c\x1d\x1e\x1f',
    '\x80\x81\x82\x83\x84\x0a\x17\x1b\x88\x89\x8a\x8b\x8c\x05\x06\x07',
    '\x90\x91\x16\x93\x94\x95\x96\x04\x98\x99\x9a\x9b\x14\x15\x9e\x1a',
    ' \xa0\xe2\xe4\xe0\xe1\xe3\xe5\xe7\xf1\xa2.<(+|',
    '&\xe9\xea\xeb\xe8\xed\xee\xef\xec\xdf!$*);\xac',
    '-/\xc2\xc4\xc0\xc1\xc3\xc5\xc7\xd1\xa6,%_>?',
    '\xf8\xc9\xca\xcb\xc8\xcd\xce\xcf\xcc`:#@\x27="',
    '\xd8abcdefghi\xab\xbb\xf0\xfd\xfe\xb1',
    '\xb0jklmnopqr\xaa\xba\xe6\xb8\xc6\xa4',
    '\xb5~stuvwxyz\xa1\xbf\xd0\xdd\xde\xae',
    '^\xa3\xa5\xb7\xa9\xa7\xb6\xbc\xbd\xbe[]\xaf\xa8\xb4\xd7',
    '{ABCDEFGHI\xad\xf4\xf6\xf2\xf3\xf5',
    '}JKLMNOPQR\xb9\xfb\xfc\xf9\xfa\xff',
    '\x5c\xf7STUVWXYZ\xb2\xd4\xd6\xd2\xd3\xd5',
    '0123456789\xb3\xdb\xdc\xd9\xda\x9f',
  ].join(''),
};
