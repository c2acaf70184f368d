import { type ReactNode, useEffect, useState } from "react";
import type { WatchedJob } from "../solving/watched-job.js";
import { Icon } from "./icon.js";

interface WorkingProps {
  stage: string;
  job: WatchedJob;
}

/** What a long job is doing and for how long, with the way to end it. */
export function Working({ stage, job }: WorkingProps): ReactNode {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const clock = setInterval(() => setSeconds(Math.floor(job.seconds)), 250);
    return () => clearInterval(clock);
  }, [job]);
  return (
    <div className="working">
      <span className="spinner" />
      <p>{stage}…</p>
      <span className="gist">{seconds} s</span>
      <button type="button" onClick={() => job.stop()}>
        <Icon name="stop" /> Stop and keep the best
      </button>
    </div>
  );
}
