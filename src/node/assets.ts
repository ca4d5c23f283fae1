/** The build puts the solver's thread and the grammar beside its code. The sources are run only by the tests. */
export const IS_SOURCE = import.meta.url.endsWith('.ts');

export function beside(path: string): URL {
  return new URL(path, import.meta.url);
}
