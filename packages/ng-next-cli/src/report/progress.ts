const QUIET_MILLIS = 500;
const REFRESH_MILLIS = 100;
const ERASE_LINE = '\r\x1b[K';

/** A counter on the terminal, which a short run never shows. */
export class Progress {
  private next = Date.now() + QUIET_MILLIS;
  private visible = false;

  show(done: number, total: number): void {
    if (!process.stderr.isTTY || Date.now() < this.next) return;
    this.next = Date.now() + REFRESH_MILLIS;
    this.visible = true;
    process.stderr.write(`${ERASE_LINE}Reading file ${done} of ${total}`);
  }

  clear(): void {
    if (this.visible) process.stderr.write(ERASE_LINE);
    this.visible = false;
  }
}
