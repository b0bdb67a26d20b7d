import path from 'node:path';
import { isInside } from '../host/files.js';
import { minifiedIn, sourcesIn } from '../host/find.js';
import { ANGULAR } from '../libraries/angularjs.js';
import type { Versioned } from '../libraries/versioned.js';
import { compareVersions, rangeOf, reaches, type VersionRange } from '../support/version.js';
import { bowerHomeOf } from '../workspace/bower.js';
import type { Linked } from './linked.js';

/** One sign of a library's version. */
export interface Sighting extends VersionRange {
  /** The manifest, page or script that shows it. */
  file: string;
}

const VERSION_IN_URL = /[/@_-]v?(\d+\.\d+(?:\.\d+)?|(?<=@)\d+)(?=[/-]|(?:\.slim)?(?:\.min)?\.js$)/g;
const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies'];
const BANNER_LENGTH = 600;

/** Which versions of its libraries the app runs on. Nothing is read until that is asked. */
export class Versions {
  private readonly known = new Map<string, Sighting[]>();

  /** `target` is the version of AngularJS to go by, in place of the installed one. */
  constructor(
    private readonly linked: Linked,
    readonly target?: string,
  ) {}

  /** Whether the file runs on that version or a later one. Nothing if that cannot be told. */
  isAtLeast(library: Versioned, version: string, file: string): boolean | undefined {
    // `1.5` stands for the last release of that line.
    if (this.isTargeted(library)) return compareVersions(this.target!, version) >= 0;
    return this.hasInstalled(library, version, file);
  }

  isTargeted(library: Versioned): boolean {
    return this.target !== undefined && isAngular(library);
  }

  /** As `isAtLeast`, whatever version the team wants to move to. Signs that disagree tell nothing. */
  hasInstalled(library: Versioned, version: string, file: string): boolean | undefined {
    const answers = new Set(this.sightingsOf(library, file).map((one) => reaches(one, version)));
    return answers.size === 1 ? [...answers][0] : undefined;
  }

  /** Those in the package that the file belongs to. */
  sightingsOf(library: Versioned, file: string): Sighting[] {
    const root = this.linked.workspace.packages.rootOf(file);
    const key = `${library.packages[0]} ${root}`;
    if (!this.known.has(key)) this.known.set(key, this.find(library, root));
    const own = this.known.get(key)!;
    return own.length === 0 && library.partOf ? this.sightingsOf(library.partOf, file) : own;
  }

  private find(library: Versioned, root: string): Sighting[] {
    const { workspace, running } = this.linked;
    const installed = (names: string[]): Sighting[] =>
      names.flatMap((name) => this.installed(name, root) ?? []);
    // A bundle has the copy that it imports, whatever else lies about.
    const imports = running.flatMap(({ file, links, isLibrary }) =>
      !isLibrary && isInside(root, file) ? links.filter(({ runs }) => runs) : [],
    );
    const imported = library.packages.filter((name) =>
      imports.some(({ source }) => source === name),
    );
    const tagged = this.tagged(library, root);
    if (installed(imported).length > 0)
      // A bundler may leave the package out, and take the page's copy.
      return [...installed(imported), ...tagged];

    const manifests = workspace.packages.above(root).map(({ folder }) => folder);
    const listed = manifests.flatMap((folder) => this.listed(library, folder, 'package.json'));
    const bower = [...new Set([root, ...manifests])];
    const seen = [
      ...tagged,
      ...installed(listed.map(({ name }) => name)),
      ...bower.flatMap((folder) => this.fromBower(library, folder)),
      ...this.vendored(library, root),
    ];
    if (seen.length > 0) return seen;
    if (listed.length > 0) return listed;
    return library.isOftenIndirect ? [] : installed(library.packages);
  }

  private installed(name: string, root: string): Sighting | undefined {
    for (let folder = root; ; folder = path.dirname(folder)) {
      const found = this.ofManifest(path.join(folder, 'node_modules', name, 'package.json'));
      if (found || folder === path.dirname(folder)) return found;
    }
  }

  private fromBower(library: Versioned, folder: string): Sighting[] {
    const home = bowerHomeOf(folder, this.linked.workspace.configs);
    const installed = library.packages.flatMap((name) => {
      const manifests = ['.bower.json', 'bower.json', 'package.json'];
      return manifests
        .flatMap((file) => this.ofManifest(path.join(home, name, file)) ?? [])
        .slice(0, 1);
    });
    return installed.length > 0 ? installed : this.listed(library, folder, 'bower.json');
  }

  /** What a manifest asks for. Bower's `resolutions` overrule the rest. */
  private listed(
    library: Versioned,
    folder: string,
    manifest: string,
  ): (Sighting & { name: string })[] {
    const file = path.join(folder, manifest);
    const fields = this.fieldsOf(file) as Record<string, Record<string, unknown> | undefined>;
    return library.packages.flatMap((name) => {
      const given = ['resolutions', ...DEPENDENCY_FIELDS].map((field) => fields[field]?.[name]);
      const text = given.find((one) => typeof one === 'string');
      return text === undefined ? [] : { ...(rangeOf(text) ?? { lowest: '0' }), file, name };
    });
  }

  private tagged(library: Versioned, root: string): Sighting[] {
    const { loader, workspace, host } = this.linked;
    return loader.surroundings.scripts().flatMap(({ source, page }) => {
      if (!isScriptOf(library, source) || workspace.packages.rootOf(page.file) !== root) return [];
      const folders = /^(\w+:)?\/\//.test(source) ? [] : [path.dirname(page.file), root];
      const copy = folders
        .map((folder) => path.join(folder, source))
        .find((one) => host.isFile(one));
      if (copy) return this.ofBanner(library, copy) ?? [];
      const version = [...source.matchAll(VERSION_IN_URL)].at(-1)?.[1];
      // The number before the name of the library may be that of the app.
      const isOwn =
        version && /angular|jquery|router/i.test(source.slice(0, source.lastIndexOf(version)));
      return isOwn ? { ...rangeOf(version)!, file: page.file } : [];
    });
  }

  private vendored(library: Versioned, root: string): Sighting[] {
    const { host, workspace } = this.linked;
    return [...new Set([...sourcesIn(host, root), ...minifiedIn(host, root)])]
      .filter((file) => isScriptOf(library, file) && workspace.packages.rootOf(file) === root)
      .flatMap((file) => this.ofBanner(library, file) ?? []);
  }

  private ofBanner({ banner }: Versioned, file: string): Sighting | undefined {
    const version = banner.exec(this.linked.host.readOrEmpty(file).slice(0, BANNER_LENGTH))?.[1];
    return version ? { ...rangeOf(version)!, file } : undefined;
  }

  private ofManifest(file: string): Sighting | undefined {
    const { version } = this.fieldsOf(file);
    const range = typeof version === 'string' ? rangeOf(version) : undefined;
    return range && { ...range, file };
  }

  private fieldsOf(file: string): Record<string, unknown> {
    try {
      return Object(JSON.parse(this.linked.host.readText(file))) as Record<string, unknown>;
    } catch {
      return {};
    }
  }
}

/** AngularJS, or one of its official modules. */
export function isAngular(library: Versioned): boolean {
  return (library.partOf ?? library) === ANGULAR;
}

export function isScriptOf({ script }: Versioned, file: string): boolean {
  const name = path.basename(file);
  return (
    name.endsWith('.js') &&
    script.test(name.replace(/([.-]v?\d[\d.]*)?(\.slim)?([.-]min)?\.js$/, ''))
  );
}
