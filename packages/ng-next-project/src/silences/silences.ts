import { nearest } from 'ng-next-core';
import type { Finding } from '../support/finding.js';
import { explain, MESSAGES } from '../messages/explain.js';
import { Findings } from '../messages/findings.js';
import type { Host } from '../host/host.js';
import { type CommentSpan, findSilenceComments, type SilenceComment } from './silence-comments.js';

const CODES = Object.keys(MESSAGES);

/** The `ng-next-ignore` comments of a project. */
export class Silences {
  private readonly byFile = new Map<string, SilenceComment[]>();

  constructor(private readonly host: Host) {}

  readScript(file: string, code: string, comments: readonly CommentSpan[]): void {
    this.byFile.set(file, findSilenceComments(code, file, comments));
  }

  /** Drops the findings that a comment silences, and adds one for each comment that is wrong. */
  apply(findings: Finding[], files: Iterable<string>): { findings: Finding[]; silenced: number } {
    const heard = findings.filter(({ file, line, code }) =>
      this.commentsIn(file).every(
        ({ first, last, codes }) => line < first || line > last || !codes.includes(code),
      ),
    );
    const slips = [...files].flatMap((file) =>
      this.commentsIn(file).flatMap((comment) => slipsIn(comment, file)),
    );
    return {
      findings: new Findings([...heard, ...slips]).sorted(),
      silenced: findings.length - heard.length,
    };
  }

  /** A file that was not given as a script is read as HTML. */
  private commentsIn(file: string): SilenceComment[] {
    if (!this.byFile.has(file)) this.readScript(file, this.host.readOrEmpty(file), []);
    return this.byFile.get(file)!;
  }
}

function slipsIn({ codes, start, end, line, column }: SilenceComment, file: string): Finding[] {
  const place = { file, start, end, line, column };
  if (codes.length === 0) return [{ ...explain('ignore-without-code'), ...place, subject: '' }];
  const name = codes.find((code) => !CODES.includes(code));
  if (name === undefined) return [];
  return [
    {
      ...explain('ignore-unknown-code', { name, nearest: nearest(name, CODES)! }),
      ...place,
      subject: name,
    },
  ];
}
