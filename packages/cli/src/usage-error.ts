/** A command line of the wrong shape. It is answered with the command's help. */
export class UsageError extends Error {}
