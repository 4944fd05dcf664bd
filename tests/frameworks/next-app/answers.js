import { step } from "./test-process";

export const TEXT = "GOODS ".repeat(1000);

export const HEADERS = {
  json: { "content-type": "application/json" },
  download: { "content-type": "application/octet-stream", "content-length": String(TEXT.length * 20) },
  events: { "content-type": "text/event-stream", "cache-control": "no-cache, no-transform" },
};

/** The body of each kind of answer, in parts. The events wait for the test after the first. */
export async function* partsOf(kind) {
  if (kind === "download") for (let part = 0; part < 20; part++) yield TEXT;
  else {
    yield "data: one\n\n";
    await step("stream");
    yield "data: two\n\n";
  }
}
