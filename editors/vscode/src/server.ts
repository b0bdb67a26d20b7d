// The server for a project that has no ng-next of its own.
import { serveStdio } from 'ng-next-language-server';

declare const VERSION: string;

serveStdio(VERSION);
