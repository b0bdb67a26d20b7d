/** A library whose version matters, and how to tell that version. */
export interface Versioned {
  title: string;
  /** Its names with npm and Bower. */
  packages: string[];
  /** Matches the name of its script, without a version, `.min` or the extension. */
  script: RegExp;
  /** Finds the version in the comment that its script starts with. */
  banner: RegExp;
  /** Other packages bring it along, so being installed does not show that the app has it. */
  isOftenIndirect?: boolean;
}
