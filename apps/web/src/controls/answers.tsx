import type { Answer } from "@skive/io";
import type { ReactNode } from "react";

/** One button for each way to settle a question about a column. */
export function Answers({
  answers,
  onAnswer,
}: {
  answers: Answer[];
  onAnswer(answer: Answer): void;
}): ReactNode {
  if (answers.length === 0) return null;
  return (
    <div className="answers">
      {answers.map((answer) => (
        <button type="button" key={answer.label} onClick={() => onAnswer(answer)}>
          {answer.label}
        </button>
      ))}
    </div>
  );
}
