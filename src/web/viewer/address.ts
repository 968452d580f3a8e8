// What the page keeps after the # of its URL, so that a link opens at the same place.

export function readAddress(): URLSearchParams {
  return new URLSearchParams(location.hash.slice(1));
}

/** Fields that are not named stay as they are, and one that is undefined goes. */
export function writeAddress(fields: Readonly<Record<string, string | undefined>>): void {
  const address = readAddress();
  for (const [name, value] of Object.entries(fields)) {
    if (value === undefined) address.delete(name);
    else address.set(name, value);
  }
  const url = new URL(location.href);
  url.hash = address.toString();
  if (url.href !== location.href) history.replaceState(null, '', url);
}
