/** Every code is explained in docs/errors.md, which keeps the text shipped to browsers short. */
export function fail(code: string, message: string): never {
  throw Error('[ng-next:' + code + '] ' + message);
}
