import { Bind, Component } from 'ng-next';
import type { TaskService } from './task.service';

@Component('task-list', { templateUrl: './task-list.html' })
export class TaskList {
  @Bind('@') heading = 'Tasks';
  draft = '';

  constructor(public store: TaskService) {}

  add(): void {
    this.store.add(this.draft);
    this.draft = '';
  }
}
