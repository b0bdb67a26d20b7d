// What compiled code calls. Not for use by hand.
export { $$awaited, $$resumed } from './async/digest.js';
export { $$bound } from './members/bound.js';
export { $$debounced } from './members/debounce.js';
export { $$expose, $$exposeAll } from './members/expose.js';
export { $$field, $$injected } from './members/field.js';
export {
  $$destroy,
  $$init,
  $$on,
  $$schedule,
  $$watch,
  $$watchCollection,
} from './members/lifecycle.js';
export { $$track } from './members/members.js';
export { $$require } from './members/require.js';
export { $$animation } from './register/animation.js';
export { $$attach } from './register/attach.js';
export { $$bind } from './register/binding.js';
export { $$config, $$run } from './register/blocks.js';
export { $$component } from './register/component.js';
export { $$controller } from './register/controller.js';
export { $$byName, $$ifInherited } from './register/convention.js';
export { $$decorator } from './register/decorator.js';
export { $$define, $$view } from './register/definition.js';
export { $$directive } from './register/directive.js';
export { $$unlessReturned } from './register/directive-by-name.js';
export { $$factory } from './register/factory.js';
export { $$filter } from './register/filter.js';
export { $$ngModule } from './register/ng-module.js';
export { $$property } from './register/property.js';
export { $$provider } from './register/provider.js';
export { $$resource } from './register/resource.js';
export { $$service } from './register/service.js';
export { $$constant, $$value } from './register/value.js';
export { $$route } from './routing/route.js';
export { $$state } from './routing/state.js';
export { $$inherit } from './tokens/inherited.js';
export { $$injectList } from './tokens/list.js';
export { $$ownProviders } from './tokens/own-providers.js';
export { $$token } from './tokens/token.js';
export { $$typed } from './tokens/typed.js';
