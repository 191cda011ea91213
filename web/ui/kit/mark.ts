/** The address of the product's mark, wherever the bundler has put it. */
export const MARK = new URL("./mark.svg", import.meta.url).href;
