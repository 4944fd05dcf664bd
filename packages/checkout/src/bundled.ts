export interface BundledFile {
  text: string;
  /** As CSP and `integrity` write it. */
  hash: string;
}

/** The build and the test runner replace this module with what ../embed.ts makes from ./browser. */
export function bundled(): { script: BundledFile; style: BundledFile } {
  throw new Error("@tollway/checkout was compiled without the plugin in its embed.ts.");
}
