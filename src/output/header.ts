const MARK = "DO NOT EDIT";
/** A header starts within this many lines. */
const START_LINES = 5;

/** Whether writing `next` over `old` would put a generated file in the place of one that somebody may have written. */
export function replacesHandwritten(old: string, next: string, head: string): boolean {
  // Each line of the head gets a comment marker of its own, so lines are looked for one by one.
  const lines = head
    .trim()
    .split("\n")
    .map((line) => line.trim());
  const first = lines[0]!;
  const opening = next.split("\n", START_LINES).find((line) => first !== "" && line.includes(first));
  const marker = opening?.slice(0, opening.indexOf(first)).trim();

  function hasHeader(content: string): boolean {
    const top = topOf(content, START_LINES + lines.length - 1, marker);
    if (top.includes(MARK)) return true;
    // Handwritten files often start with the same licence, so it is no proof where the head has the mark.
    if (first === "" || head.includes(MARK)) return false;
    return top.includes(first) || lines.every((line) => withoutNumbers(top).includes(withoutNumbers(line)));
  }
  return hasHeader(next) && !hasHeader(old);
}

/** The first lines, and the rest of a comment that they end in, as an earlier head may have been longer. */
function topOf(content: string, count: number, marker: string | undefined): string {
  const lines = content.split("\n");
  const isComment = (index: number): boolean => !!marker && !!lines[index]?.trimStart().startsWith(marker);
  while (isComment(count - 1) && isComment(count)) count++;
  return lines.slice(0, count).join("\n");
}

/** Years and versions change from one run to the next. */
function withoutNumbers(text: string): string {
  return text.replace(/\d+(?:[-–.,:]\s?\d+)*/g, "0");
}
