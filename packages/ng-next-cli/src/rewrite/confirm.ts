import { createInterface } from 'node:readline';

/** Asks on the terminal, where the default is no. Without one, nobody could answer: it is yes. */
export async function confirm(question: string): Promise<boolean> {
  const output = [process.stderr, process.stdout].find((stream) => stream.isTTY);
  if (!process.stdin.isTTY || !output) return true;
  output.write(`${question} [y/N] `);
  const lines = createInterface({ input: process.stdin });
  const answer = await new Promise<string>((resolve) => {
    lines.once('line', resolve).once('close', () => resolve(''));
  });
  lines.close();
  return /^y(es)?$/i.test(answer.trim());
}
