import { expect, test } from "vitest";
import { readHostPattern } from "./hosts";

test.each([
  ["example.com", "https://EXAMPLE.com.:8443/", true],
  ["example.com", "https://example.com.evil.test/", false],
  ["example.com", "https://example.com@evil.test/", false],
  ["*.example.com", "https://a.b.example.com/", true],
  ["*.example.com", "https://example.com/", false],
  ["*.example.com", "https://badexample.com/", false],
  ["example.com:443", "https://example.com/", true],
  ["example.com:443", "http://example.com/", false],
  ["Bücher.example", "https://xn--bcher-kva.example/", true],
  ["[::1]:3000", "http://[::1]:3000/", true],
])("%s against %s is %s", (pattern, url, expected) => {
  expect(readHostPattern(pattern).matches(new URL(url))).toBe(expected);
});
