import fs from 'node:fs';
import { Host } from '../../packages/ng-next-project/lib/host/host.js';
import { linkScripts } from '../../packages/ng-next-project/lib/model/scripts.js';
import { SummaryStore } from '../../packages/ng-next-project/lib/summary/store.js';
import { Workspace } from '../../packages/ng-next-project/lib/workspace/workspace.js';

export const workspaceAt = (folder, options) =>
  new Workspace(new Host(fs.realpathSync(folder)), options);

/** The model of the scripts, read anew. */
export const scriptsOf = (workspace, paths, options) =>
  linkScripts(workspace, new SummaryStore(workspace.host), { ...options, paths });
