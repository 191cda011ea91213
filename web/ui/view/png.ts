// Turns an SVG picture into a PNG.
/** Browsers refuse canvases much larger than this along a side. */
const LARGEST = 8192;

/** Renders the output of `drawSvg`, with `scale` pixels for each of its own. A content security policy must allow `img-src blob:`. */
export async function svgToPng(svg: string, scale = 2): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  try {
    await image.decode();
    const factor = Math.min(scale, LARGEST / Math.max(image.naturalWidth, image.naturalHeight));
    const canvas = document.createElement("canvas");
    canvas.width = Math.ceil(image.naturalWidth * factor);
    canvas.height = Math.ceil(image.naturalHeight * factor);
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/png"));
    if (!png) throw new Error("The browser could not make a PNG of this size. Export the drawing as SVG.");
    return png;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
