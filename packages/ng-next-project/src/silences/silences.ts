import { nearest } from 'ng-next-core';
import { isSource } from '../host/files.js';
import type { Finding } from '../support/finding.js';
import { explain, MESSAGES } from '../messages/explain.js';
import { Findings } from '../messages/findings.js';
import type { ScriptModel } from '../model/scripts.js';
import { findSilenceComments, type SilenceComment } from './silence-comments.js';

const CODES = Object.keys(MESSAGES);

/** The `ng-next-ignore` comments of a project. */
export class Silences {
  private readonly byFile = new Map<string, SilenceComment[]>();

  constructor(private readonly scripts: ScriptModel) {}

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

  /** A file that is no script is read as HTML. */
  private commentsIn(file: string): SilenceComment[] {
    if (!this.byFile.has(file)) {
      const { files, host } = this.scripts;
      const { text = host.readOrEmpty(file), comments = [] } =
        (isSource(file) && files.get(file)) || {};
      this.byFile.set(file, findSilenceComments(text, file, comments));
    }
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
