export type FieldCode = 'I' | 'F' | 'E' | 'D' | 'G' | 'L' | 'A' | 'O' | 'R' | 'Z' | 'Q';

/** An edit descriptor that takes an item from the list. */
export interface Field {
  readonly kind: 'field';
  readonly code: FieldCode;
  readonly repeat: number;
  readonly width?: number;
  readonly digits?: number;
  readonly exponentDigits?: number;
}

export interface FormatText {
  readonly kind: 'text';
  readonly text: string;
}

export interface FormatGroup {
  readonly kind: 'group';
  readonly repeat: number;
  readonly items: readonly FormatItem[];
}

export type FormatItem =
  | Field
  | FormatText
  | FormatGroup
  | { readonly kind: 'move' | 'column' | 'scale' | 'nextRecord'; readonly count: number }
  | { readonly kind: 'plusSign' | 'blanksAreZeros'; readonly isOn: boolean }
  | { readonly kind: 'stopIfDone' | 'keepLine' };

export type Format = readonly FormatItem[];
