/** The command was called wrongly, as opposed to finding faults. */
export class UsageError extends Error {}
