import { onTestFinished } from "vitest";

export function closeAfterTest(thing) {
  onTestFinished(() => thing.close?.());
  return thing;
}
