/** There are no npm packages to find here. */
export const createRequire = (): unknown => ({ resolve: { paths: () => [] } });
