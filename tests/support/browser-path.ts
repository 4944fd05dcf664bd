import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export const findChromium = () =>
  ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
