const formats = new Map<number, Intl.NumberFormat>();

/** Making a format costs far more than using one. */
function formatWith(least: number, most: number): Intl.NumberFormat {
  const key = least * 100 + most;
  const format =
    formats.get(key) ??
    new Intl.NumberFormat("en-US", {
      minimumFractionDigits: least,
      maximumFractionDigits: most,
      signDisplay: "negative",
    });
  formats.set(key, format);
  return format;
}

/** 1,234.5 */
export function formatNumber(value: number, maxDecimals = 2): string {
  return formatWith(0, maxDecimals).format(value);
}

/** For a column of figures, whose points should line up. */
export function formatFixed(value: number, decimals: number): string {
  return formatWith(decimals, decimals).format(value);
}

/** 1,234.50 EUR */
export function formatMoney(value: number, currency?: string): string {
  return currency ? `${formatFixed(value, 2)} ${currency}` : formatFixed(value, 2);
}

/** Says 0% or 100% only when that is so. */
export function formatPercent(share: number, maxDecimals = 1): string {
  const step = 10 ** -maxDecimals;
  const percent = share * 100;
  if (percent > 0 && percent < step / 2) return `<${formatNumber(step, maxDecimals)}%`;
  if (percent < 100 && percent >= 100 - step / 2) return `>${formatNumber(100 - step, maxDecimals)}%`;
  return `${formatNumber(percent, maxDecimals)}%`;
}

/** "1 unit", "1,200 units" */
export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** "a, b and c", or "a, b and 7 more" past `most`. */
export function listed(words: readonly string[], most = 8): string {
  const shown =
    words.length > most ? [...words.slice(0, most), `${formatNumber(words.length - most)} more`] : words;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}
