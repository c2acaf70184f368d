/** Unfolds every section that holds the element. */
export function reveal(element: Element | null): void {
  const fold = element?.closest("details");
  if (!fold) return;
  fold.open = true;
  reveal(fold.parentElement);
}
