import { Component, Init, State } from 'ng-next';
import type { Contact, ContactService } from './contact.service';
import type { NoticeService } from './notice.service';

@State({ name: 'list', url: '/', default: true })
@Component({
  template: ` <input
      type="search"
      aria-label="Search"
      placeholder="Search"
      ng-model="$ctrl.query"
      auto-focus
    />
    <ul>
      <li ng-repeat="contact in $ctrl.contacts | filter: $ctrl.query as shown">
        <span class="badge">{{ contact.name | initials }}</span>
        <a ui-sref="edit({ id: contact.id })">{{ contact.name }}</a>
        <small>{{ contact.email }}</small>
      </li>
    </ul>
    <p ng-if="shown.length === 0">Nothing matches.</p>
    <p role="status">{{ $ctrl.notices.text }}</p>`,
})
export class ContactList {
  query = '';
  contacts?: Contact[];

  constructor(
    private store: ContactService,
    public notices: NoticeService,
  ) {}

  @Init async load(): Promise<void> {
    this.contacts = await this.store.all();
  }
}
