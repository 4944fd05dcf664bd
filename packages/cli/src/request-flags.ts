import { text, texts } from "./command";

export const REQUEST_FLAGS = {
  request: { ...text, short: "X" },
  header: { ...texts, short: "H" },
  data: { ...texts, short: "d" },
  "max-time": text,
} as const;

export const REQUEST_HELP = `  -X, --request METHOD  Default GET, or POST with -d
  -H, --header LINE     "Name: value", or @FILE with one on each line. Repeat it for several
  -d, --data DATA       The body: text, @FILE, or @- for stdin. A file's bytes go unchanged`;
