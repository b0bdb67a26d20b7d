import angular from 'angular';
import './app';
import type { TaskList } from './task-list';

describe('the task list', () => {
  beforeEach(angular.mock.module('app'));

  it('adds a task', () => {
    angular.mock.inject(($componentController: ng.IComponentControllerService) => {
      const list = $componentController<TaskList, object>('taskList', {});
      list.draft = 'Write a test';
      list.add();
      expect(list.store.tasks).toEqual(['Write a class', 'Write a test']);
    });
  });

  it('shows the tasks', () => {
    angular.mock.inject(($compile: ng.ICompileService, $rootScope: ng.IRootScopeService) => {
      const element = $compile('<task-list></task-list>')($rootScope);
      $rootScope.$digest();
      expect(element.find('li').text()).toBe('Write a class');
    });
  });
});
