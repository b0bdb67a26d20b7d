const { execSync } = require('node:child_process');
const { copyFileSync } = require('node:fs');
const path = require('node:path');

execSync('npx babel src --out-dir public/dist', { cwd: __dirname, stdio: 'inherit' });
for (const script of ['angular/angular.min.js', 'ng-next/script/ng-next.js']) {
  copyFileSync(require.resolve(script), path.join(__dirname, 'public/dist', path.basename(script)));
}
