export interface Contact {
  id: number;
  name: string;
  email: string;
}

export class ContactService {
  private loading?: ng.IHttpPromise<Contact[]>;

  constructor(private $http: ng.IHttpService) {}

  async all(): Promise<Contact[]> {
    this.loading ??= this.$http.get('contacts.json');
    return (await this.loading).data;
  }

  async find(id: number): Promise<Contact | undefined> {
    return (await this.all()).find((contact) => contact.id === id);
  }

  async save(changed: Contact): Promise<void> {
    Object.assign((await this.find(changed.id))!, changed);
  }
}
