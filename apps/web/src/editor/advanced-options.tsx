import { formatPercent } from "@skive/io";
import { DEFAULT_SETTINGS, DEFAULT_TWO_PHASE_SETTINGS as TWO_PHASE } from "@skive/saa";
import type { ReactNode } from "react";
import { Fold } from "../controls/fold.js";
import { DEFAULT_RISK_LEVEL } from "../draft/options.js";
import { useWork } from "../work/work.js";
import { OptionField } from "./draft-fields.js";

export function AdvancedOptions(): ReactNode {
  const { method, thorough, weight } = useWork((work) => work.draft.options);
  const isTwoPhase = method === "two-phase";
  const chosen = [
    isTwoPhase && "Two-phase method",
    thorough && "Thorough",
    weight?.trim() && `${weight} on bad outcomes`,
  ].filter(Boolean);
  return (
    <Fold title="Advanced options" gist={chosen.join(", ") || "Method, time limit, risk"}>
      <div className="fields">
        <OptionField
          name="method"
          label="Method"
          choices={{ "": "Column generation", "two-phase": "Two-phase" }}
        />
        <OptionField
          name="timeLimit"
          label="Time limit"
          unit="seconds"
          blank={`${DEFAULT_SETTINGS.timeLimit}`}
        />
        <OptionField name="gap" label="Near enough" blank="0%" hint="Stop once proven this near the best" />
        <OptionField
          name="thorough"
          label="Search"
          choices={{ "": "Usual", yes: "Thorough" }}
          hint="Thorough goes on for the last digit"
        />
        <OptionField
          name="seed"
          label="Seed"
          blank={`${DEFAULT_SETTINGS.seed}`}
          hint="The same seed, the same plan"
        />
      </div>
      {isTwoPhase && <TwoPhaseOptions />}
      <fieldset className="fields">
        <legend>Risk aversion</legend>
        <OptionField
          name="weight"
          label="Weight on bad outcomes"
          blank="0%"
          hint="The rest is on expected cost"
        />
        <OptionField
          name="level"
          label="Bad outcomes begin at"
          blank={formatPercent(DEFAULT_RISK_LEVEL)}
          hint="95% means the worst 5% (CVaR)"
        />
      </fieldset>
    </Fold>
  );
}

function TwoPhaseOptions(): ReactNode {
  return (
    <fieldset className="fields">
      <legend>Two-phase method</legend>
      <OptionField
        name="generator"
        label="Swarm"
        choices={{ "": "Dragonfly", pso: "Particle swarm", random: "Random search" }}
      />
      <OptionField name="swarmSize" label="Swarm size" blank={`${TWO_PHASE.swarmSize}`} />
      <OptionField name="iterations" label="Iterations" blank={`${TWO_PHASE.iterations}`} />
      <OptionField name="stepSize" label="Step size" unit="sd of demand" blank={`${TWO_PHASE.stepSize}`} />
      <OptionField name="replications" label="Replications" unit="M" blank={`${TWO_PHASE.replications}`} />
      <OptionField name="sampleSize" label="Sample size" unit="N" blank={`${TWO_PHASE.sampleSize}`} />
      <OptionField
        name="referenceSize"
        label="Reference sample"
        unit="N′"
        blank={`${TWO_PHASE.referenceSize}`}
      />
      <OptionField
        name="sampling"
        label="Sampling"
        choices={{ "": "Monte Carlo", "latin-hypercube": "Latin hypercube", antithetic: "Antithetic" }}
      />
    </fieldset>
  );
}
