// `#asides` in the standalone script, which carries all that it could ever load and has no room for these panels.
export const loadAsides = () => Promise.reject(new Error("the standalone script lacks it. Use embed.js."));
