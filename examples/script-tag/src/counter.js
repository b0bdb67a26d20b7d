/* global ngNext */
const { Controller, Service } = ngNext;

@Service
class Tally {
  count = 0;
}

@Controller
class Counter {
  constructor(Tally, $log) {
    this.tally = Tally;
    this.$log = $log;
  }

  add() {
    this.$log.debug(++this.tally.count);
  }
}

angular.module('counter', []);
