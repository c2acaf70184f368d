import { demandLaw, type Law, yieldLaw } from "@skive/core";
import { formatNumber, formatPercent, parseUncertain } from "@skive/io";
import { type ReactNode, useMemo } from "react";

const BARS = 15;
const HEIGHT = 20;

interface DistributionProps {
  text: string;
  of: "demand" | "yield";
  /** Says in words, beside the picture, what it shows. */
  captioned?: boolean;
}

/** A thumbnail of a typed distribution. A fixed number, or text that is not a distribution, has none. */
export function DistributionPicture({ text, of, captioned }: DistributionProps): ReactNode {
  const picture = useMemo(() => {
    const uncertain = parseUncertain(text);
    if (typeof uncertain !== "object") return undefined;
    const [law, format] =
      of === "demand"
        ? [demandLaw(uncertain), (units: number) => formatNumber(units, units < 10 ? 1 : 0)]
        : [yieldLaw(uncertain), formatPercent];
    const caption = `Between ${format(law.quantile(0.05))} and ${format(law.quantile(0.95))}, nine times in ten`;
    return { outline: bars(law), caption };
  }, [text, of]);
  if (!picture) return null;
  return (
    <span className="distribution">
      <svg
        viewBox={`0 0 ${3 * BARS} ${HEIGHT}`}
        preserveAspectRatio="none"
        role="img"
        aria-hidden={captioned}
      >
        <title>{picture.caption}</title>
        <path d={picture.outline} />
      </svg>
      {captioned && picture.caption}
    </span>
  );
}

function bars(law: Law): string {
  const [least, most] = [law.quantile(0.002), law.quantile(0.998)];
  // Bars a whole number of units wide keep a count's picture from looking like a comb.
  const whole = law.atoms && Number.isInteger(least) && Number.isInteger(most);
  const step = whole ? Math.ceil((most - least + 1) / BARS) : (most - least) / (BARS - 1);
  const first = whole ? least - 0.5 : least - step / 2;
  const chances = Array.from(
    { length: BARS },
    (_, bar) => law.cdf(first + (bar + 1) * step) - law.cdf(first + bar * step),
  );
  const tallest = Math.max(...chances) || 1;
  return chances
    .map((chance, bar) => `M${3 * bar} ${HEIGHT}v${(-HEIGHT * chance) / tallest}h2.3V${HEIGHT}z`)
    .join("");
}
