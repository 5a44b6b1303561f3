const TAB = 0x09;
const CR = 0x0d;
const SPACE = 0x20;

/** Calls `visit` with each line that is not empty, joined with its folded parts, and the number of its first. */
export function forEachUnfolded(text: string, visit: (content: string, line: number) => void): void {
  let content = "";
  let contentLine = 1;
  for (let start = 0, line = 1; start < text.length; line++) {
    let next = text.indexOf("\n", start);
    if (next < 0) next = text.length;
    const end = text.charCodeAt(next - 1) === CR ? next - 1 : next;
    const first = text.charCodeAt(start);
    if ((first === SPACE || first === TAB) && content !== "") {
      content += text.slice(start + 1, end);
    } else if (end > start) {
      if (content !== "") visit(content, contentLine);
      content = text.slice(start, end);
      contentLine = line;
    }
    start = next + 1;
  }
  if (content !== "") visit(content, contentLine);
}
