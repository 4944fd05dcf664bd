type Child = Node | string | false | undefined;

/** Strings become text nodes, so nothing given here is ever parsed as markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  fill(element, ...children);
  return element;
}

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child): child is Node | string => Boolean(child)));
}

export function find(selector: string): HTMLElement {
  return document.querySelector(selector) as HTMLElement;
}

export function button(label: string, onclick: () => void, className = "primary"): HTMLButtonElement {
  return h("button", { type: "button", className, onclick }, label);
}
