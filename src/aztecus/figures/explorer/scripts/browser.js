// What the other modules use of the page. The linter knows these names only by importing them from here.

export const { document, getSelection, history, Option, scrollBy } = globalThis;

export const byId = (id) => document.getElementById(id);

/** Text only ever enters the page as text. */
export function element(name, ...children) {
  const made = document.createElement(name);
  made.append(...children);
  return made;
}
