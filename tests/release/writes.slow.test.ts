import { expect, test } from "vitest";
import { describeRecordings, openToday, SCENARIOS } from "./recordings";

// During a deploy the release reads what today's code writes. So each scenario must still write every key and
// field that it wrote, with the same value and for at least as long. More keys and fields do no harm.

const TOKEN = /\w{8}(-\w{4}){3}-\w{12}|\*{3}\w{3}|[A-Za-z\d+/]{20,}=*/g;
const AUDIT_BATCH = /(\d{15})-\d{15}-\w{8}/g;

/** A release has two recordings, so an id or a digest that is not in both is random. Only its form is kept. */
function maskRandom(entries: object[], dumps: string[]) {
  const mask = (token: string) => {
    if (token.startsWith("***")) return "***";
    if (dumps.every((dump) => dump.includes(token))) return token;
    return /^[\da-f]+$/.test(token) ? `<${token.length} hex>` : "<random>";
  };
  const clean = (text: string) => text.replace(AUDIT_BATCH, "$1-<batch>").replace(TOKEN, mask);
  return entries.map(({ key, value, ...rest }) => ({
    ...rest,
    key: clean(key),
    value: value.startsWith("{") ? JSON.parse(clean(value)) : clean(value),
  }));
}

/** Objects may have more fields, which the release's schemas pass over. Lists may not have more items. */
function covers(now: unknown, old: unknown): boolean {
  if (typeof old !== "object" || !old || typeof now !== "object" || !now) return now === old;
  if (Array.isArray(old) && old.length !== now.length) return false;
  return Object.entries(old).every(([name, value]) => covers(now[name], value));
}

for (const scenario of SCENARIOS) {
  describeRecordings(scenario, ({ open, backend, all }) => {
    test("today's code writes the same, or more", async () => {
      const dumps = all.map(({ dump }) => dump);
      const released = await open();
      const olds = maskRandom(await released.backend.entries(), dumps);
      await released.close();
      const world = await openToday(backend);
      await (await import(`./scenarios/${scenario}.mjs`)).record(world);
      const unmatched = maskRandom(await world.backend.entries(), dumps);

      for (const { until, ...old } of olds) {
        const at = unmatched.findIndex((now) => covers(now, old) && !(now.until < until));
        if (at >= 0) unmatched.splice(at, 1);
        // For the sake of the diff.
        else expect.soft(unmatched.filter(({ key }) => key === old.key)).toEqual([{ ...old, until }]);
      }
      // The release would take a new member of one of its indexes for one of its own.
      expect(
        unmatched.filter(({ key, type }) => type === "member" && olds.some((old) => old.key === key)),
      ).toEqual([]);
    });
  });
}
