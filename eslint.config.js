import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What `node:fs` has that changes the disk. */
const WRITES =
  '/^(writeFile|appendFile|write|writev|createWriteStream|open|copyFile|cp|rename|rm|rmdir|unlink|f?truncate|mkdir|mkdtemp|symlink|link|[fl]?ch(mod|own))(Sync)?$/';

export default [
  {
    ignores: [
      '**/lib/',
      '**/dist/',
      'fixtures/',
      'script/',
      'packages/ng-next/script/',
      'tools/.stage/',
    ],
  },
  js.configs.recommended,
  ...typescript.configs.recommended.map((config) => ({ ...config, files: ['**/*.ts'] })),
  {
    files: ['**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['packages/*/src/**'],
    ignores: ['packages/ng-next-cli/src/disk/write.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...[
          `MemberExpression[object.name='fs'][property.name=${WRITES}]`,
          `MemberExpression[object.property.name='promises'][property.name=${WRITES}]`,
          `ImportDeclaration[source.value=/^(node:)?fs/] > ImportSpecifier[imported.name=${WRITES}]`,
          `ImportDeclaration[source.value=/^(node:)?fs/] > :not(ImportSpecifier)[local][local.name!='fs']`,
        ].map((selector) => ({
          selector,
          message:
            "Write through the command line's disk/write.ts, which never leaves half a file.",
        })),
      ],
    },
  },
  {
    // Spread would cost a Babel helper in every ES5 file that used it.
    files: ['packages/ng-next/src/**'],
    rules: { 'prefer-spread': 'off' },
  },
  { files: ['**/*.{js,cjs,mjs}'], languageOptions: { globals: globals.node } },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['examples/script-tag/src/**'],
    languageOptions: { parser: typescript.parser, globals: { angular: 'readonly' } },
    // A decorator is what uses these classes.
    rules: { 'no-unused-vars': ['error', { varsIgnorePattern: '^[A-Z]' }] },
  },
  {
    // This example exists to show the older style of TypeScript that these rules forbid.
    files: ['examples/namespaces/src/**'],
    rules: {
      'no-var': 'off',
      '@typescript-eslint/no-namespace': 'off',
      '@typescript-eslint/no-require-imports': 'off',
      '@typescript-eslint/consistent-type-imports': 'off',
      // The other files of the namespace use it.
      '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^Shop$' }],
    },
  },
];
