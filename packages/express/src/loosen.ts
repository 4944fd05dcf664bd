const FIRST = Symbol();
const SECOND = Symbol();

/**
 * Express replaces the prototype of each request and response, after which V8 builds a new hidden class for every
 * property that is added, and the paywall adds several. Deleting a property that is not the last makes the object
 * a plain dictionary, where that is cheap. Nothing that a program can see changes.
 */
export function loosen(target: object): void {
  const slots = target as Record<symbol, unknown>;
  slots[FIRST] = true;
  slots[SECOND] = true;
  delete slots[FIRST];
  delete slots[SECOND];
}
