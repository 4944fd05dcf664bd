import fc from "fast-check";
import { expect, test } from "vitest";
import { loosen } from "./loosen";

test("loosening changes nothing that a program can see", () => {
  const key = fc.oneof(fc.string(), fc.nat().map(String), fc.string().map(Symbol));
  const property = fc.record({ value: fc.anything(), enumerable: fc.boolean(), writable: fc.boolean() });
  const seen = (object) => [
    Object.getPrototypeOf(object),
    Object.isExtensible(object),
    Reflect.ownKeys(object).map((name) => [name, Object.getOwnPropertyDescriptor(object, name)]),
  ];
  fc.assert(
    fc.property(fc.array(fc.tuple(key, property)), fc.object(), (properties, prototype) => {
      const target = Object.create(prototype, Object.fromEntries(properties));
      const before = seen(target);
      loosen(target);
      expect(seen(target)).toEqual(before);
    }),
  );
});
