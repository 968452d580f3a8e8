import type { Indicator } from '../parser/syntax.js';

/** The operator's console: its sense lights and switches, and the machine's indicators. */
export class Console {
  private readonly lights = new Set<number>();
  private hasDividedByZero = false;

  constructor(private readonly switches: readonly number[]) {}

  /** Testing turns off all but a switch. Nothing overflows within the range of the period's machines. */
  test(indicator: Indicator, number = 0): boolean {
    if (indicator === 'switch') return this.switches.includes(number);
    if (indicator === 'light') return this.lights.delete(number);
    const isOn = indicator === 'divideCheck' && this.hasDividedByZero;
    if (isOn) this.hasDividedByZero = false;
    return isOn;
  }

  /** Light 0 turns off all the lights. */
  set(indicator: Indicator, number: number): void {
    if (indicator === 'divideCheck') this.hasDividedByZero = true;
    else if (number === 0) this.lights.clear();
    else this.lights.add(number);
  }
}
