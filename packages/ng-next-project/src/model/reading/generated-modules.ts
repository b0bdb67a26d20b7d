import * as t from '@babel/types';
import { isRecord } from 'ng-next-core';
import { TEMPLATE_TOOL } from '../../libraries/template-tools.js';
import { type ConfigFile, keyText } from '../../workspace/config/config-file.js';

/** The modules that a build script has a tool fill with templates, and with nothing else. */
export function modulesGeneratedBy(config: ConfigFile): string[] {
  return config.nodes.flatMap((node) => {
    const isCall = t.isCallExpression(node) || t.isNewExpression(node);
    const callee =
      isCall && (t.isMemberExpression(node.callee) ? node.callee.property : node.callee);
    const tool = callee ? config.text.slice(callee.start!, callee.end!) : keyText(node);
    if (!TEMPLATE_TOOL.test(tool ?? '')) return [];
    const options = isCall ? node.arguments : [(node as t.ObjectProperty).value];
    return options.flatMap((option) => modulesIn(config.evaluate(option)));
  });
}

/** Grunt has the options below the name of each target. */
function modulesIn(options: unknown): string[] {
  return Object.entries(isRecord(options) ? options : {}).flatMap(([key, value]) =>
    /^module(Name)?$/.test(key) && typeof value === 'string' ? value : modulesIn(value),
  );
}
