// Bundles the extension and the server that it carries. The repository has to be built first.
import fs from 'node:fs';
import esbuild from 'esbuild';

const { version } = JSON.parse(fs.readFileSync('package.json', 'utf8'));

await esbuild.build({
  entryPoints: ['src/extension.ts', 'src/server.ts'],
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  define: { VERSION: JSON.stringify(version) },
  // Babel and TypeScript are the project's own, if it has them. Only builds use the loaders.
  external: ['vscode', '@babel/core', 'typescript', 'pnpapi', 'ng-next-core/*-loader'],
  logLevel: 'warning',
});
