export interface CompileOptions {
  outDir: string;
  watch?: boolean;
  plain?: boolean;
  sourceMaps?: boolean;
  module?: string;
  config?: string;
  bundleTemplates?: boolean;
  templatesOnly?: boolean;
  exclude?: string[];
  ignore?: string[];
}
