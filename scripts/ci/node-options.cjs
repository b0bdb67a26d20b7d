/**
 * Each test makes a new page and runs its code once, so V8 gains nothing by optimising that early,
 * and collects much garbage. Later versions of Node refuse `interrupt-budget`.
 */
module.exports = function nodeOptionsFor(version) {
  const patience = version.startsWith('v20.') ? ['interrupt-budget=2000000'] : [];
  return ['max-semi-space-size=64', ...patience];
};
