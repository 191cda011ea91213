// For the custom-elements manifest analyser. The manifest describes the shipped module, not the source file.
const path = "dist/browser/blossom-lab.js";

/** @type {import("@custom-elements-manifest/analyzer").Plugin} */
const asShipped = {
  name: "as-shipped",
  packageLinkPhase({ customElementsManifest }) {
    const [module] = customElementsManifest.modules;
    const element = module.declarations.find((/** @type {{ tagName?: string }} */ each) => each.tagName);
    element.members = element.members.filter(
      (/** @type {{ name: string }} */ { name }) => !name.startsWith("#"),
    );
    // The analyser takes the variable in `new CustomEvent(type)` for the name of an event.
    element.events = element.events.filter((/** @type {{ name: string }} */ { name }) => name !== "type");
    const declaration = { name: element.name, module: path };
    Object.assign(module, {
      path,
      exports: [
        { kind: "js", name: element.name, declaration },
        { kind: "custom-element-definition", name: element.tagName, declaration },
      ],
    });
  },
};

export default {
  globs: ["web/apps/element/element.ts"],
  outdir: "dist",
  litelement: true,
  packagejson: false,
  plugins: [asShipped],
};
