import js from '@eslint/js';

// The type check finds undefined names, and knows those of Node.js.
export default [js.configs.recommended, { rules: { eqeqeq: 'error', 'prefer-const': 'error', 'no-undef': 'off' } }];
