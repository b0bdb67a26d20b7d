import path from 'node:path';
import { readOptions } from 'ng-next-core';
import type { Summary } from '../../summary/summary.js';
import type { Component } from '../../workspace/bower.js';
import type { Compilation } from '../../workspace/builds.js';
import type { Host } from '../../host/host.js';
import type { Package } from '../../workspace/packages.js';
import type { Workspace } from '../../workspace/workspace.js';
import type { Resolver } from '../../workspace/resolver.js';
import { importsInText } from '../../summary/summarize.js';

export const AS_LIBRARY: Compilation = {
  settings: readOptions({ conventions: false }),
  root: '',
  annotates: true,
  isThirdParty: true,
};

/** What they register is known without reading them. */
const KNOWN_PACKAGES =
  /^(ng-next|ng-metadata|angular(-(animate|aria|cookies|i18n|loader|messages?|message-format|mocks|resource|route|sanitize|scenario|touch|ts-decorators))?|@angular\/.*|@uirouter\/(core|react|visualizer|rx))($|\/)/;
const ANGULAR_NAME = /angular|uirouter|(^|\/)(ng|ui-|oclazy)/i;
const BUILD_TOOL =
  /babel|eslint|loader$|^@types|^@angular-|^(grunt|gulp|karma|jest)-|annotate|plugin$|-cli\b/;
export const REGISTERS =
  /\bmodule\s*\(|\.(provider|factory|service|value|constant|filter|directive|component)\s*\(\s*['"]/;

/** A copy of AngularJS or of one of its official modules. */
export function isAngularItself(host: Host, file: string): boolean {
  return (
    /^angular[\w.-]*\.js$/.test(path.basename(file)) &&
    /^[^]{0,40}\bAngularJS v1\./.test(host.readOrEmpty(file))
  );
}

/** Finds and reads the AngularJS libraries of a project. */
export class Libraries {
  readonly visited = new Set<string>();
  /** Listed by the project and named like an AngularJS library, but not installed; with the manifest. */
  readonly absent = new Map<string, string>();
  /** Imports of packages that have not been looked at, each with a file that has it. */
  private readonly waiting = new Map<string, string>();

  constructor(
    private readonly workspace: Workspace,
    private readonly resolver: Resolver,
    private readonly read: (file: string) => Summary,
  ) {}

  note(specifier: string, importer: string): void {
    if (!KNOWN_PACKAGES.test(specifier)) this.waiting.set(specifier, importer);
  }

  /** The imports that are named like an AngularJS library. */
  loadLikely(): void {
    this.loadWaiting((specifier) => ANGULAR_NAME.test(specifier));
  }

  /** The imports whose names gave nothing away, and libraries that script tags may load. */
  loadOthers(owners: Package[], components: Component[]): void {
    for (const { folder, dependencies, shipped } of owners) {
      const manifest = path.join(folder, 'package.json');
      for (const name of shipped) {
        const entry = this.resolver.resolve(name, manifest);
        if (entry && /\bangular\s*\.module\(/.test(this.workspace.host.readOrEmpty(entry)))
          this.note(name, manifest);
      }
      for (const name of dependencies.filter(isLibraryName)) {
        this.note(name, manifest);
        if (!this.resolver.resolve(name, manifest)) this.absent.set(name, manifest);
      }
    }
    this.loadWaiting(() => true);
    for (const { name, files, manifest } of components) {
      if (KNOWN_PACKAGES.test(name)) continue;
      if (files.length === 0 && isLibraryName(name)) this.absent.set(name, manifest);
      for (const file of files) if (this.isForAngular(file)) this.load(file);
    }
  }

  load(entry: string): void {
    const files = new Set([entry]);
    for (const file of files) {
      if (this.visited.has(file) || isAngularItself(this.workspace.host, file)) continue;
      this.visited.add(file);
      const code = this.workspace.host.readOrEmpty(file);
      const specifiers =
        file === entry || REGISTERS.test(code)
          ? this.read(file).links.flatMap(({ source, runs }) => (runs ? source : []))
          : relativeImports(code);
      for (const specifier of specifiers.filter((name) => !KNOWN_PACKAGES.test(name))) {
        const imported = this.resolver.resolve(specifier, file);
        if (imported && specifier.startsWith('.')) files.add(imported);
        else if (imported && this.isForAngular(imported)) this.load(imported);
      }
    }
  }

  private loadWaiting(isWanted: (specifier: string) => boolean): void {
    for (const [specifier, importer] of this.waiting) {
      if (!isWanted(specifier)) continue;
      this.waiting.delete(specifier);
      const entry = this.resolver.resolve(specifier, importer);
      if (entry && this.isForAngular(entry)) this.load(entry);
    }
  }

  /** Most imported packages have nothing to do with AngularJS, and are not worth parsing. */
  private isForAngular(entry: string): boolean {
    const owner = this.workspace.packages.of(path.dirname(entry));
    const isOwnManifest = owner?.folder.includes('node_modules');
    if (isOwnManifest && /"(name|angular)":\s*"[^"]*angular|"angular":/i.test(owner!.manifest))
      return true;
    const code = this.workspace.host.readOrEmpty(entry);
    const isIndex = code.length < 1000;
    const inner = isIndex
      ? relativeImports(code).flatMap((specifier) => this.resolver.resolve(specifier, entry) ?? [])
      : [];
    return [code, ...inner.map((file) => this.workspace.host.readOrEmpty(file))].some((text) =>
      /\bangular\b/.test(text),
    );
  }
}

/** The scripts of a package's AngularJS libraries, whose `main` may be wrong or only a part. */
export function filesOfLibraries(host: Host, { folder, dependencies }: Package): string[] {
  return dependencies.filter(isLibraryName).flatMap((name) => {
    const cwd = path.join(folder, 'node_modules', name);
    return host.glob(['{.,dist,build,release,lib,src,js}/*.js'], { cwd });
  });
}

function isLibraryName(name: string): boolean {
  return ANGULAR_NAME.test(name) && !BUILD_TOOL.test(name) && !KNOWN_PACKAGES.test(name);
}

function relativeImports(code: string): string[] {
  return importsInText(code).filter((specifier) => specifier.startsWith('.'));
}
