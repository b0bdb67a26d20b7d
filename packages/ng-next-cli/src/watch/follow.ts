import path from 'node:path';
import picomatch from 'picomatch';
import { isInside, statOf, UsageError } from 'ng-next-project/host';
import { FolderWatcher, type Sighting } from './folder-watcher.js';

/** An editor saves in several steps, and a checkout changes many files at once. */
const QUIET_MILLIS = 60;
/** A log that never rests must not hold a run back for good. */
const LONGEST_WAIT_MILLIS = 1000;

export interface Job {
  /** The files and folders to follow, with all below them. They need not exist. */
  trees(): string[];
  enters(folder: string): boolean;
  /** Files to follow beside those, such as the configs that the last run read. */
  files(): Iterable<string>;
  /** Asked of each change to one of the above. */
  matters(sighting: Sighting): boolean;
  run(changed: string[]): Promise<void>;
}

/** The file or folder that holds all that a path or a glob can match. */
export function baseOf(given: string): string {
  return path.resolve(statOf(given) ? given : picomatch.scan(given.replaceAll('\\', '/')).base);
}

function tellOf(error: unknown): void {
  console.error(error instanceof UsageError ? `error: ${error.message}` : error);
}

class Follower {
  private readonly watcher = new FolderWatcher(() => this.schedule());
  private trees: string[] = [];
  private files = new Set<string>();
  private timer?: NodeJS.Timeout;
  private firstEvent?: number;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(private readonly job: Job) {}

  async start(): Promise<void> {
    const first = (async (): Promise<void> => {
      this.watchTrees();
      await this.job.run([]);
      this.catchUp();
    })();
    this.turn = first.catch(() => this.watcher.close());
    await first;
  }

  private schedule(): void {
    this.firstEvent ??= Date.now();
    if (Date.now() - this.firstEvent > LONGEST_WAIT_MILLIS) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.firstEvent = undefined;
      this.turn = this.turn.then(() => this.react()).catch(tellOf);
    }, QUIET_MILLIS);
  }

  private async react(): Promise<void> {
    const sightings = this.watcher.take().filter((one) => this.isFollowed(one));
    const changed = sightings.filter((one) => this.job.matters(one)).map(({ file }) => file);
    // New folders are watched before they are read, so that nothing falls between the two.
    if (sightings.some(({ isFolder, isNewOrGone }) => isFolder || isNewOrGone)) this.watchTrees();
    this.watchFiles();
    if (changed.length === 0) return;
    await this.job.run(changed).catch(tellOf);
    this.catchUp();
  }

  /** A run may have learnt of more to follow. */
  private catchUp(): void {
    if (this.job.trees().join() !== this.trees.join()) this.watchTrees();
    this.watchFiles();
  }

  private isFollowed({ file, isFolder }: Sighting): boolean {
    const holds = (inner: string): boolean => isFolder && isInside(file, inner);
    return (
      this.files.has(file) ||
      this.trees.some((tree) => isInside(tree, file) || holds(tree)) ||
      (isFolder && [...this.files].some(holds))
    );
  }

  private watchTrees(): void {
    this.trees = this.job.trees();
    const seen = new Set<string>();
    for (const tree of this.trees) this.watcher.addTree(tree, this.job.enters, seen);
  }

  private watchFiles(): void {
    this.files = new Set(this.job.files());
    for (const file of this.files) this.watcher.add(path.dirname(file));
  }
}

/** Runs the job, and again after each change. Only an error of the first run ends it. */
export async function follow(job: Job): Promise<void> {
  await new Follower(job).start();
  console.error('Watching for changes.');
}
