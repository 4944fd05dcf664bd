/** The exit codes of every command. docs/command.md promises them. */
export const EXIT = {
  ok: 0,
  failure: 1,
  usage: 2,
  /** The command worked, and the answer is no. */
  refused: 3,
  /** A payment left and its content did not arrive. */
  unknown: 4,
  httpError: 5,
  interrupted: 130,
} as const;
