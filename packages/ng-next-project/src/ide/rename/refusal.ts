/** `reason` is a sentence that says what stands in the way. */
export class RenameRefusal extends Error {
  constructor(name: string, reason: string) {
    super(
      `"${name}" cannot be renamed safely: ${reason.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase())}`,
    );
  }
}
