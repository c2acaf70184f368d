// biome-ignore-all lint/suspicious/noArrayIndexKey: the rows are plain text, and two may be alike
// biome-ignore-all lint/a11y/noNoninteractiveTabindex: a table that scrolls must be within the keyboard's reach
import { type Answer, answersTo, counted, type Role, withAnswer } from "@skive/io";
import { roleLabel, rolesOf } from "@skive/io/internal";
import { type ReactNode, useEffect, useRef } from "react";
import { Answers } from "../controls/answers.js";
import { Icon } from "../controls/icon.js";
import {
  closeReview,
  LIST_TITLES,
  type ListName,
  type Review,
  review,
  sourceOf,
  useReviews,
} from "./review.js";

const ROWS_SHOWN = 4;

/** Each list that was just pasted or dropped, as it was read. */
export function ReviewPanels(): ReactNode {
  const { items, products } = useReviews();
  return (
    <>
      {items && <ReviewPanel list="items" shown={items} />}
      {products && <ReviewPanel list="products" shown={products} />}
    </>
  );
}

function ReviewPanel({ list, shown }: { list: ListName; shown: Review }): ReactNode {
  const { columns, cells, issues, notices, input, clues } = shown;
  const title = `${LIST_TITLES[list]}, as read`;
  const panel = useRef<HTMLElement>(null);
  useEffect(() => {
    if (issues.length > 0) panel.current?.focus();
  }, [issues]);
  const answer = (given: Omit<Answer, "label">): void =>
    void review(list, { ...shown, clues: withAnswer(clues, given) });
  return (
    <section className="review" aria-label={title} ref={panel} tabIndex={-1}>
      <header>
        <h2>{title}</h2>
        <span className="gist">
          {counted(cells.length, "row")} from {sourceOf(input)}
          {cells.length > ROWS_SHOWN && `, the first ${ROWS_SHOWN} shown`}
        </span>
        <button type="button" onClick={() => closeReview(list)}>
          {issues.length > 0 ? "Cancel" : "Looks right"}
        </button>
      </header>
      {issues.slice(0, ROWS_SHOWN).map((issue, n) => (
        <div className="question" role="alert" key={n}>
          <p>
            <Icon name="warning" /> {issue.location} {issue.message}.{" "}
            {answersTo(issue).length === 0 && issue.remedy}
          </p>
          <Answers answers={answersTo(issue)} onAnswer={answer} />
        </div>
      ))}
      <div className="data-table" tabIndex={0}>
        <table>
          <thead>
            <tr>
              {columns.map(({ position, heading, role, isInDoubt }) => (
                <td key={position}>
                  <RoleChoice
                    list={list}
                    name={heading || `column ${position}`}
                    role={isInDoubt ? undefined : role}
                    isInDoubt={isInDoubt}
                    onChoose={(chosen) => answer({ table: list, column: String(position), role: chosen })}
                  />
                </td>
              ))}
            </tr>
            <tr>
              {columns.map(({ position, heading }) => (
                <th key={position} scope="col">
                  {heading || `Column ${position}`}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {cells.slice(0, ROWS_SHOWN).map((row, n) => (
              <tr key={n}>
                {row.map((cell, column) => (
                  <td key={column} className={columns[column].role === "ignored" ? "ignored" : undefined}>
                    {cell}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {notices.length > 0 && <p className="hint">{notices.join(" ")}</p>}
    </section>
  );
}

interface RoleChoiceProps {
  list: ListName;
  name: string;
  role: Role | undefined;
  isInDoubt: boolean;
  onChoose(role: Role): void;
}

function RoleChoice({ list, name, role, isInDoubt, onChoose }: RoleChoiceProps): ReactNode {
  return (
    <select
      aria-label={`Role of ${name}`}
      aria-invalid={isInDoubt || undefined}
      value={role === "exact" ? "material" : (role ?? "")}
      onChange={(event) => onChoose(event.target.value as Role)}
    >
      {role === undefined && <option value="">{isInDoubt ? "Choose…" : "Not used"}</option>}
      {rolesOf(list).map((option) => (
        <option key={option} value={option}>
          {roleLabel(option)}
        </option>
      ))}
    </select>
  );
}
