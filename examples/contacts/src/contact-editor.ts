import type { StateParams, StateService } from '@uirouter/angularjs';
import { Bind, Component, Init, Inject, State } from 'ng-next';
import type { Contact, ContactService } from './contact.service';

@State({
  name: 'edit',
  url: '/edit/{id:int}',
  resolve: {
    contact: (ContactService: ContactService, $stateParams: StateParams) =>
      ContactService.find($stateParams.id),
  },
})
@Component({
  template: ` <p ng-if="!$ctrl.draft">There is no such contact. <a ui-sref="list">Back</a></p>
    <form ng-if="$ctrl.draft" ng-submit="$ctrl.save($ctrl.draft)">
      <label>Name <input ng-model="$ctrl.draft.name" required auto-focus /></label>
      <label>Email <input ng-model="$ctrl.draft.email" type="email" required /></label>
      <button>Save</button> <a ui-sref="list">Cancel</a>
    </form>`,
})
export class ContactEditor {
  @Bind('<') contact?: Contact;
  @Inject $scope!: ng.IScope;
  @Inject $state!: StateService;
  draft?: Contact;

  constructor(private store: ContactService) {}

  @Init copy(): void {
    this.draft = this.contact && { ...this.contact };
  }

  async save(draft: Contact): Promise<void> {
    await this.store.save(draft);
    this.$scope.$emit('contact:saved', draft.name);
    await this.$state.go('list');
  }
}
