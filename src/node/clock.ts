import { Fault } from '../common/diagnostic.js';

/** The last second of the year 9999. */
const LATEST = 253_402_300_799;

/** The time that SOURCE_DATE_EPOCH fixes, if it is set. */
export function fixedTime(): Date | undefined {
  const seconds = (process.env.SOURCE_DATE_EPOCH ?? '').trim();
  if (seconds === '') return undefined;
  if (/^-?\d{1,12}$/.test(seconds) && Number(seconds) <= LATEST && Number(seconds) > -1e10) {
    return new Date(Number(seconds) * 1000);
  }
  throw new Fault(`SOURCE_DATE_EPOCH is ${seconds}`, 'set it to a whole number of seconds since 1970, or unset it');
}
