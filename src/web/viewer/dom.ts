export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

/** Text only ever enters the page this way, never as markup. */
export function make<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, text = ''): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.textContent = text;
  return element;
}

export function setPressed(id: string, isPressed: boolean): void {
  byId(id).setAttribute('aria-pressed', String(isPressed));
}
