export class AutoFocusDirective implements ng.IDirective {
  restrict = 'A';

  constructor(private $timeout: ng.ITimeoutService) {}

  link(_scope: ng.IScope, element: JQLite): void {
    void this.$timeout(() => element[0].focus());
  }
}
