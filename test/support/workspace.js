import fs from 'node:fs';
import { Host } from '../../packages/ng-next-project/lib/host/host.js';
import { Workspace } from '../../packages/ng-next-project/lib/workspace/workspace.js';

export const workspaceAt = (folder, options) =>
  new Workspace(new Host(fs.realpathSync(folder)), options);
