export default {
  mode: 'production',
  context: import.meta.dirname,
  entry: './src/main.ts',
  output: { path: `${import.meta.dirname}/public/dist`, clean: true },
  devtool: 'source-map',
  resolve: { extensions: ['.ts', '.js'] },
  performance: false,
  module: {
    rules: [{ test: /\.ts$/, loader: 'babel-loader', options: { cwd: import.meta.dirname } }],
  },
};
