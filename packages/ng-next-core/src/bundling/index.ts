// The entry `ng-next-core/bundling`: reads the HTML that scripts ask for, and makes code of it.
export { TemplateFinder } from './finder.js';
export { moduleOf, type PartModule } from './modules.js';
export { scriptOf, type TemplateScript } from './script.js';
