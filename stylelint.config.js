// Colours, type and spacing come from console/styles/tokens.css, and from nowhere else.

const KEYWORDS = ['0', 'auto', 'none', 'inherit', 'transparent', 'currentcolor'];
const TOKEN_ONLY = [
  '/color$/',
  'fill',
  'stroke',
  '/^font(-family|-size|-weight)?$/',
  'line-height',
  'letter-spacing',
  '/^(margin|padding)/',
  '/gap$/',
  '/radius$/',
  '/shadow$/',
];

export default {
  plugins: ['stylelint-declaration-strict-value'],
  rules: {
    'scale-unlimited/declaration-strict-value': [
      TOKEN_ONLY,
      { ignoreValues: KEYWORDS, disableFix: true, message: 'Take "${property}" from tokens.css, not "${value}"' },
    ],
    // These also reach into shorthands, functions and custom properties, where the rule above does not look.
    'color-named': 'never',
    'color-no-hex': true,
    'function-disallowed-list': ['/^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color|color-mix|light-dark)$/i'],
    'declaration-property-unit-allowed-list': { '/./': ['%', 'fr', 'ms'] },
  },
  ignoreFiles: ['console/styles/tokens.css'],
};
