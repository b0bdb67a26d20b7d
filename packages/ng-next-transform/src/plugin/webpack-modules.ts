/** These make a script's text, or its address, the value of the module. */
const TEXT_LOADER = /[\\/](raw|file|url)-loader[\\/]/;

/** Whether webpack runs the module as code, and does not take it as an asset. */
export function isRunAsCode(type: string | undefined, loaders: string[]): boolean {
  return (
    (type ?? 'javascript').startsWith('javascript') &&
    !loaders.some((loader) => TEXT_LOADER.test(loader))
  );
}
