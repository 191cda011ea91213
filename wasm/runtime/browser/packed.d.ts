// The base64 text of a compressed file, made by the build.
declare module "*?gzip" {
  const packed: string;
  export default packed;
}

declare module "*?lzma" {
  const packed: string;
  export default packed;
}
