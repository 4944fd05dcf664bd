import { findChromium } from "./browser-path";
import { installOrSkip } from "./install-package";

const SKIPPED = `Chromium is not on the PATH, so tests/checkout/browser.slow.test.ts was skipped.
Install it (apt-get install chromium, brew install chromium) to run it.`;

export default () => installOrSkip("chromium", findChromium, SKIPPED);
