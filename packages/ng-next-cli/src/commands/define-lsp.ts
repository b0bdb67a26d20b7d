import type { Command } from 'commander';

export function addLsp(program: Command, version: string): void {
  program
    .command('lsp')
    .description('serve an editor as a language server')
    .option('--stdio', 'talk over standard input and output, which is the only way')
    .option('--clientProcessId <id>', 'end when this process does')
    .action(async () => {
      const { serveStdio } = await import('ng-next-language-server');
      serveStdio(version);
    });
}
