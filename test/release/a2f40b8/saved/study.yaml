name: Does the sampling scheme matter?
problems: [problem.yaml, starter.xlsx]
options:
  method: two-phase
  solver: highs
  timeLimit: 30
  twoPhase: { replications: 2, maxRounds: 2 }
grid:
  twoPhase.sampling: [null, latin-hypercube]
seeds: [1, 2]
