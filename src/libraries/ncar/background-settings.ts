// What LABMOD, TICK4 and their kin set, under the names that GASETR knows.

const FIRST_NUMBERS = {
  // The colours and widths of axes, labels, and major and minor ticks. These values leave them to GKS.
  ...{ CAX: -1, CLB: -1, CMJ: -1, CMN: -1, WAX: 0, WLB: 0, WMJ: 0, WMN: 0 },
  // For each axis: the length, offset and size of its labels, and the lengths of its major and minor ticks.
  ...{ XLL: 0, XLO: 20, XLS: 10, XMJ: 12, XMN: 8 },
  ...{ YLL: 0, YLO: 20, YLS: 10, YMJ: 12, YMN: 8 },
  // Whether the labels of x are turned, and which routine is to write labels. Ours always does.
  ...{ XOR: 0, LTY: 0 },
};

export type SettingName = keyof typeof FIRST_NUMBERS;

export interface BackgroundSettings {
  readonly numbers: Record<SettingName, number>;
  readonly formats: [x: string, y: string];
}

export function firstBackground(): BackgroundSettings {
  return { numbers: { ...FIRST_NUMBERS }, formats: ['(E10.3)', '(E10.3)'] };
}
