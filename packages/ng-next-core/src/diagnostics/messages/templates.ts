import { error, warning } from '../entry.js';

export const TEMPLATE_MESSAGES = {
  'template-missing': error(
    'No file matches "{url}", so it cannot be bundled.{hint}',
    'Correct the URL, or add its folder to "bundleTemplates.roots". If a server or a library provides it, list it in "bundleTemplates.external".',
  ),
  'template-ambiguous': error(
    '"{url}" may mean {choices}.',
    'Give a URL that fits one file only, name the right folder in "bundleTemplates.roots", or list the URL in "bundleTemplates.external". In a templateUrl, "./" means the folder of the script.',
  ),
  'template-unreadable': error(
    'The template {file} cannot be read: {reason}',
    'Make it readable, or list its URL in "bundleTemplates.external".',
  ),
  'template-option': error(
    'Nothing on the disk matches "{value}" in "bundleTemplates.{option}".',
    'Correct it, or remove it. It starts from {root}.',
  ),
  'template-computed': warning(
    'This URL is not fixed within the file, so its template is not bundled.',
    'Match its files with a glob in "bundleTemplates.include". An empty list leaves such URLs to the server.',
  ),
  'template-host': warning(
    'This tool does not let a Babel plugin add HTML files to the build, so no template is bundled.',
    'Give "bundleTemplates" to the plugin for your bundler, such as ng-next/vite, or load the script that "ng-next compile --templates-only" writes.',
  ),
};
