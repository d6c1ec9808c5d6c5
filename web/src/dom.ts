type Attributes = Record<string, string | number>;
type Child = Node | string;

/** The element of index.html with this id. */
export function find<T extends Element>(id: string, type: new () => T): T {
  const element = document.getElementById(id);
  if (!(element instanceof type)) throw new Error(`The page has no ${type.name} #${id}.`);
  return element;
}

/** A new element. Strings become text nodes, never markup. */
export function html<K extends keyof HTMLElementTagNameMap>(tag: K, attributes: Attributes = {}, ...children: Child[]) {
  return fill(document.createElement(tag), attributes, children);
}

export function svg<K extends keyof SVGElementTagNameMap>(tag: K, attributes: Attributes = {}, ...children: Child[]) {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

function fill<T extends Element>(element: T, attributes: Attributes, children: Child[]): T {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/** Dims what belongs to an earlier text until its successor arrives. */
export function setBusy(element: Element, isBusy: boolean): void {
  element.setAttribute('aria-busy', String(isBusy));
}

/** Messages are worded for the command line, where they follow "error:". */
export function sentence(message: string): string {
  return message.replace(/^[a-z](?=[a-z]| [a-z]{2})/, (letter) => letter.toUpperCase());
}

let toastTimer = 0;

export function toast(message: string, seconds = 3): void {
  const element = find('toast', HTMLElement);
  element.textContent = sentence(message);
  clearTimeout(toastTimer);
  toastTimer = window.setTimeout(() => (element.textContent = ''), seconds * 1000);
}
