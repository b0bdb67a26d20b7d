declare module '@babel/plugin-proposal-decorators' {
  const plugin: () => object;
  export default plugin;
}

declare module '@babel/preset-typescript' {
  const preset: () => object;
  export default preset;
}
