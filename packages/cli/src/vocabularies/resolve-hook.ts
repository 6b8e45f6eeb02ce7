import type { ResolveHook } from "node:module";

/** Lets a `--vocab` module that stands outside any project import the packages that the command has. */
export const resolve: ResolveHook = async (specifier, context, next) => {
  try {
    return await next(specifier, context);
  } catch (error) {
    if (!/^@?quadrille\//.test(specifier)) throw error;
    const fromHere = { ...context, parentURL: import.meta.url };
    const name = specifier.slice(specifier.indexOf("/"));
    // Installed from a git URL, the packages are subpaths of one.
    return Promise.resolve(next(`@quadrille${name}`, fromHere)).catch(() =>
      next(`quadrille${name}`, fromHere),
    );
  }
};
