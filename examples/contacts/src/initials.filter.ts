export class InitialsFilter {
  transform(name: string): string {
    return name
      .split(' ')
      .map((word) => word[0])
      .join('');
  }
}
