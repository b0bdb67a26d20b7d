import path from 'node:path';
import {
  CHECK_OPTIONS,
  type CheckOption,
  type CheckSettings,
  type ConfigFault,
  ConfigFinder,
  describe,
  isConfigError,
  nearest,
  type ProjectConfig,
} from 'ng-next-core';
import type { Host } from '../../host/host.js';
import { UsageError } from '../../host/usage-error.js';
import { explain, MESSAGES } from '../../messages/explain.js';
import type { Finding } from '../../support/finding.js';
import type { ConfigFiles } from './config-file.js';

type Fault = Pick<Finding, 'file' | 'code'>;

/** An `ng-next.config.json` is wrong, so no result could be trusted. An editor shows `finding`. */
export class BadConfig extends UsageError {
  constructor(
    readonly finding: ConfigFault,
    host: Host,
  ) {
    super(`${host.displayPlace(finding)} ${describe(finding)}`);
  }
}

/** The `ng-next.config.json` files of a project. Each method may throw `BadConfig`. */
export class ProjectConfigs {
  private readonly host: Host;
  private readonly finder: ConfigFinder;
  private readonly byFolder = new Map<string, ProjectConfig | undefined>();

  constructor(files: ConfigFiles) {
    const host = (this.host = files.host);
    this.finder = new ConfigFinder({
      exists: (file) => host.exists(file),
      readText(file) {
        files.consulted.add(file);
        return host.readText(file);
      },
    });
  }

  for(file: string): ProjectConfig | undefined {
    return this.in(path.dirname(file));
  }

  /** One that `ng-next compile --config` names. */
  named(given: string): ProjectConfig {
    return this.checked(() => this.finder.read(this.host.resolve(given)))!;
  }

  /** What the config of the host's root asks of a check, where `given` does not say otherwise. */
  complete<T extends CheckSettings>(given: T): T & CheckSettings {
    const config = this.in(this.host.root);
    const settings = { ...given } as Record<string, unknown>;
    for (const [key, written] of Object.entries(config?.check ?? {})) {
      const { isPath, addsUp }: CheckOption = CHECK_OPTIONS[key as keyof CheckSettings];
      const fromRoot = (one: string): string => (isPath ? this.fromRoot(one, config!) : one);
      const value: unknown = Array.isArray(written)
        ? written.map(fromRoot)
        : typeof written === 'string'
          ? fromRoot(written)
          : written;
      const own = settings[key];
      if (addsUp && own) settings[key] = [...new Set([value, own].flat())];
      else if (own === undefined || (Array.isArray(own) && own.length === 0)) settings[key] = value;
    }
    // The build and the check have to find the same templates.
    const bundling = config?.optionsFor(config.folder).bundleTemplates;
    if (typeof bundling === 'object' && bundling.roots && !(settings as T).templateRoot?.length)
      settings.templateRoot = bundling.roots.map((root) =>
        path.resolve(config!.root ?? config!.folder, root),
      );
    return settings as T;
  }

  /** Gives each finding the severity that its config asks for, and drops those that are off. */
  applyRules(findings: readonly Finding[]): Finding[] {
    return findings.flatMap((finding) => {
      const severity = this.levelOf(finding) ?? finding.severity;
      if (severity === 'off') return [];
      return severity === finding.severity ? finding : { ...finding, severity };
    });
  }

  /** A rule that is off has not looked, so a baseline keeps its entries. */
  withRules<T extends { findings: Finding[]; covers(fault: Fault): boolean }>(found: T): T {
    const covers = (fault: Fault): boolean => found.covers(fault) && this.levelOf(fault) !== 'off';
    return { ...found, findings: this.applyRules(found.findings), covers };
  }

  private levelOf({ file, code }: Fault): Finding['severity'] | 'off' | undefined {
    return this.for(file)?.levelOf(code, file);
  }

  /** A pattern for any depth means the same from each folder of the project. */
  private fromRoot(given: string, config: ProjectConfig): string {
    return given.startsWith('**') ? given : this.host.displayPath(config.resolve(given)) || '.';
  }

  private in(folder: string): ProjectConfig | undefined {
    if (!this.byFolder.has(folder))
      this.byFolder.set(
        folder,
        this.checked(() => this.finder.find(folder, this.host.root).config),
      );
    return this.byFolder.get(folder);
  }

  private checked(read: () => ProjectConfig | undefined): ProjectConfig | undefined {
    let config: ProjectConfig | undefined;
    try {
      config = read();
    } catch (error) {
      throw isConfigError(error) ? new BadConfig(error.fault, this.host) : error;
    }
    const fault = config && unknownRuleIn(config);
    if (fault) throw new BadConfig(fault, this.host);
    return config;
  }
}

/** Builds know only some of the codes, so they leave this to us. */
function unknownRuleIn(config: ProjectConfig): ConfigFault | undefined {
  for (const { rules, prefix } of config.sections) {
    const code = Object.keys(rules).find((name) => !Object.hasOwn(MESSAGES, name));
    if (code === undefined) continue;
    const key = `${prefix}rules.${code}`;
    const suggestion = nearest(code, Object.keys(MESSAGES))!;
    return { ...explain('option-name', { path: key, suggestion }), ...config.placeOf(key) };
  }
  return undefined;
}
