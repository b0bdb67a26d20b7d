import { createHash } from 'node:crypto';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Finding, type Code, MESSAGES, stableMessage } from 'ng-next-project';
import type { Report } from './print.js';
import { pathFrom, repositoryRoot } from './repository.js';

const ROOT_ID = '%SRCROOT%';

/** SARIF keeps single braces for its placeholders. */
const asMessage = (text: string): object => ({ text: text.replace(/[{}]/g, '$&$&') });

function ruleFor(code: string): object {
  const { severity, message, fix } = MESSAGES[code as Code];
  const general = (text: string): object =>
    asMessage(text.replaceAll('{hint}', '').replace(/\{(\w+)\}/g, '<$1>'));
  return {
    id: code,
    shortDescription: general(message),
    help: general(fix),
    defaultConfiguration: { level: severity },
  };
}

/** Lets a service know a finding again after its line has moved. */
function createFingerprinter(): (finding: Finding, uri: string) => string {
  const seen = new Map<string, number>();
  return (finding, uri) => {
    const identity = [uri, finding.code, stableMessage(finding)].join('\n');
    seen.set(identity, (seen.get(identity) ?? 0) + 1);
    const hash = createHash('sha256').update(identity).digest('hex').slice(0, 32);
    return `${hash}:${seen.get(identity)}`;
  };
}

/** A SARIF 2.1.0 log with one run. */
export function asSarif({ findings }: Report, version: string): string {
  const root = repositoryRoot();
  const codes = [...new Set(findings.map(({ code }) => code))].sort();
  const fingerprint = createFingerprinter();
  const results = findings.map((finding) => {
    const { code, severity, message, fix, file, line, column, endLine, endColumn } = finding;
    const end = endLine > line || endColumn > column ? { endLine, endColumn } : {};
    const uri = pathFrom(root, file).split('/').map(encodeURIComponent).join('/');
    const physicalLocation = {
      artifactLocation: { uri, uriBaseId: ROOT_ID },
      region: { startLine: line, startColumn: column, ...end },
    };
    return {
      ruleId: code,
      ruleIndex: codes.indexOf(code),
      level: severity,
      message: asMessage(`${message}\nFix: ${fix}`),
      locations: [{ physicalLocation }],
      partialFingerprints: { 'ngNextFinding/v1': fingerprint(finding, uri) },
    };
  });
  const run = {
    tool: { driver: { name: 'ng-next', version, rules: codes.map(ruleFor) } },
    originalUriBaseIds: { [ROOT_ID]: { uri: pathToFileURL(path.join(root, path.sep)).href } },
    columnKind: 'utf16CodeUnits',
    results,
  };
  const $schema = 'https://json.schemastore.org/sarif-2.1.0.json';
  return JSON.stringify({ $schema, version: '2.1.0', runs: [run] }, null, 2);
}
