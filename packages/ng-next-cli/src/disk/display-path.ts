import { relativePath } from 'ng-next-project/host';

export function displayPath(file: string): string {
  return relativePath(process.cwd(), file);
}
