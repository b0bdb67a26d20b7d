import { Debounce, On } from 'ng-next';

export class NoticeService {
  text = '';

  @On('contact:saved') saved(_event: ng.IAngularEvent, name: string): void {
    this.text = `Saved ${name}.`;
    this.clear();
  }

  @Debounce(4000) clear(): void {
    this.text = '';
  }
}
