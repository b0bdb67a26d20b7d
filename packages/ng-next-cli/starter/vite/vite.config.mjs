import ngNext from 'ng-next/vite';

export default {
  plugins: [ngNext()],
  test: { environment: 'jsdom', globals: true, setupFiles: './test-setup.mjs' },
};
