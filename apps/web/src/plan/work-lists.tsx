import type { Problem, Result } from "@skive/core";
import { formatNumber } from "@skive/io";
import { entriesByMaterial, type Strip, type WorkEntry, type WorkList, workLists } from "@skive/io/internal";
import { Fragment, type ReactNode, useMemo } from "react";
import { Card } from "../controls/card.js";
import { useFirstFew } from "../controls/first-few.js";
import { span, TINTS } from "./patterns.js";

/** The saw list and the joining list of a plan that cuts. */
export function WorkLists({ problem, result }: { problem: Problem; result: Result }): ReactNode {
  const lists = useMemo(() => workLists(problem, result), [problem, result]);
  return lists.map((list) => <List key={list.title} list={list} />);
}

function List({ list: { title, gist, guide, entries } }: { list: WorkList }): ReactNode {
  const [shown, showAll] = useFirstFew(entries, 10);
  const has = (test: (strip: Strip) => boolean): boolean => entries.some(({ strip }) => test(strip));
  return (
    <Card title={title} gist={`${gist}, drawn to scale`}>
      <p className="hint">{guide}</p>
      {entriesByMaterial(shown).map(([material, group]) => (
        <section key={material ?? ""} className="pattern-group">
          {material !== undefined && <h4>{material}</h4>}
          <ol className="patterns">
            {group.map((entry) => (
              <Entry key={`${entry.name} ${entry.label} ${entry.widthText}`} entry={entry} />
            ))}
          </ol>
        </section>
      ))}
      {showAll}
      <p className="legend">
        {has(({ spans }) => spans.some(({ kind }) => kind === "scrap")) && (
          <span className="key trim">Scrap</span>
        )}
        {has(({ joints }) => joints.length > 0) && <span className="key target">Joint</span>}
        {has(({ zones }) => zones.length > 0) && <span className="key zone">No-joint zone</span>}
      </p>
    </Card>
  );
}

function Entry({ entry }: { entry: WorkEntry }): ReactNode {
  const { name, repeat, label, widthText, details, strip, lines, notes } = entry;
  return (
    <li className="pattern work-entry">
      <span className="pattern-number">{name}</span>
      <div className="pattern-runs">
        <p>
          <strong>
            {formatNumber(repeat)} × {label || widthText}
          </strong>
          {label && <span>{widthText}</span>}
          {details && <span>{details}</span>}
        </p>
      </div>
      <Drawing strip={strip} />
      <div className="work-lines">
        {[...lines.entries()].map(([place, line]) => (
          <Fragment key={place}>
            <span>{line.each}</span> <b>{line.mark}</b> <b>{line.widthText}</b> <span>{line.route}</span>
          </Fragment>
        ))}
      </div>
      <p className="hint">{notes.join(" ")}</p>
    </li>
  );
}

function Drawing({ strip: { spans, zones, joints } }: { strip: Strip }): ReactNode {
  return (
    <div className="pattern-bar" aria-hidden="true">
      {spans.map(({ kind, tint, start, length, labels: [first, second] }) => (
        <div
          key={start}
          className={
            { segment: `segment tint-${tint % TINTS}`, kept: "segment kept", scrap: "pattern-trim" }[kind]
          }
          style={span(start, length)}
        >
          {first && <b>{first}</b>}
          {second && <small>{second}</small>}
        </div>
      ))}
      {[...zones.entries()].map(([place, { start, length }]) => (
        <div key={place} className="pattern-zone" style={span(start, length)} />
      ))}
      {joints.map(({ at }) => (
        <div key={at} className="pattern-target" style={span(at, 0)} />
      ))}
    </div>
  );
}
