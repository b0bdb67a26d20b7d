/**
 * What we know of a library without reading it, so that one which is not installed does not excuse
 * every name. In each list `*` stands for any text, and a list that is absent may hold anything.
 */
export interface Library {
  /** The names of its modules and packages. */
  modules: string[];
  services?: string[];
  directives?: string[];
  filters?: string[];
  /** Its directives put plain names on the scope of their content. */
  fillsScopes?: boolean;
  /** The services with which it opens a template, if they differ from that of UI Bootstrap. */
  dialogs?: { service: string; takesUrlAsTemplate?: boolean; names?: string[] }[];
  /** What it passes to the controllers that it builds. */
  locals?: string[];
  /** The same, under names that no app would give to a service. */
  modalLocals?: string[];
  /** It gives the controller of a dialog all the dialog's options. */
  passesOptions?: boolean;
}
