export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

/** Text only ever enters the page as a text node, never as markup. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = '',
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className !== '') element.className = className;
  element.append(...children);
  return element;
}

export function makeButton(text: string, act: () => void, className = ''): HTMLButtonElement {
  const button = make('button', className, text);
  button.addEventListener('click', act);
  return button;
}

export function setPressed(id: string, isPressed: boolean): void {
  byId(id).ariaPressed = String(isPressed);
}

/** A screen reader would announce the same text again. */
export function setText(id: string, text: string): void {
  if (byId(id).textContent !== text) byId(id).textContent = text;
}

/** The page's states are classes of its body, and the stylesheet decides what each shows. */
export function setState(name: string, holds?: boolean): boolean {
  return document.body.classList.toggle(name, holds);
}

/** The browser lays out such a block only when it comes into sight, so that a long listing opens quickly. */
export function lazyBlock<Block extends HTMLElement>(block: Block, lines: number): Block {
  block.classList.add('lazy');
  block.style.setProperty('--lines', String(lines));
  return block;
}
