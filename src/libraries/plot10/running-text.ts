import type { Text } from '../../common/native.js';

/** The library knew only where text began, so from one element of a CHARACTER array it ran on into the next. */
export function runningOn(text: Text): Text {
  const elements = text.elements?.() ?? [];
  if (elements.length < 2 || text.length !== text.perWord) return text;
  const each = text.length;
  const holding = (count: number): Text[] => elements.slice(0, Math.ceil(count / each));
  return {
    length: each * elements.length,
    perWord: each,
    read: (count) =>
      holding(count)
        .map((element) => element.read(each))
        .join('')
        .slice(0, count),
    write: (all) =>
      holding(all.length).forEach((element, index) => element.write(all.slice(index * each).slice(0, each))),
  };
}
