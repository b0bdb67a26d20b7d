/** Told how a long run is going. */
export interface Progress {
  show(done: number, total: number, doing?: string): void;
  /** For a long step that cannot be counted. */
  announce(step: string): void;
}

export const NO_PROGRESS: Progress = { show: () => {}, announce: () => {} };
