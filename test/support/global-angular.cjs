module.exports = globalThis.angular;
