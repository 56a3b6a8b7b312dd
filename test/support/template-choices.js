/** The options of `new exercise` that reach each template beyond plain JavaScript, by a slug for it. */
export const TEMPLATE_CHOICES = {
  typed: '--language ts',
  form: '--runtime page',
  'typed-form': '--runtime page --language ts --kind fix',
  boundary: '--language jsx',
  'typed-boundary': '--language tsx',
  route: '--runtime node',
  'typed-route': '--runtime node --language ts',
};
