// Runs in the gallery page, and hides the decks that do not fit the search and the filters.
import { searchWords } from './search-words.js';

const form = document.querySelector('form')!;
const [search, kind, cause, shown] = ['search', 'kind', 'cause', 'shown'].map(
  (id) => document.getElementById(id) as HTMLInputElement,
);
const decks = [...document.querySelectorAll('article')].map((element) => ({
  element,
  text: [
    element.dataset.words,
    ...[...element.querySelectorAll('h3, p, pre, .copies li')].map((part) => part.textContent),
  ]
    .join('\n')
    .toLowerCase(),
  kinds: element.dataset.kinds!.split(' '),
}));

function filter(): void {
  const words = searchWords(search.value);
  let count = 0;
  for (const { element, text, kinds } of decks) {
    const fits =
      words.every((word) => text.includes(word)) &&
      (kind.value === '' || kinds.includes(kind.value)) &&
      (cause.value === '' || element.dataset.cause === cause.value);
    element.hidden = !fits;
    if (fits) count++;
  }
  for (const part of document.querySelectorAll<HTMLElement>('.group, .shelf'))
    part.hidden = !part.querySelector('article:not([hidden])');
  shown.value = `${count} of ${decks.length} shown`;
}

form.hidden = false;
form.addEventListener('input', filter);
form.addEventListener('submit', (event) => event.preventDefault());
// A link to a deck must find it, whatever is filtered out.
document.addEventListener('click', ({ target }) => {
  if (!(target instanceof HTMLAnchorElement) || !target.getAttribute('href')?.startsWith('#')) return;
  form.reset();
  filter();
});
window.addEventListener('pageshow', filter);
