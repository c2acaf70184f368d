# A problem for Skive. Its figures are made up: replace them with yours, then run
#   skive solve THIS-FILE --out plan.html
version: 1
name: My first plan
unit: mm
currency: EUR

# The pieces in stock. Leave out "available" for a piece that never runs out.
items:
  - { id: A, width: 700, available: 30, cost: 21 }
  - { id: B, width: 520, available: 40, cost: 15.5 }
  - { id: C, width: 410, available: 60, cost: 12 }
  - { id: D, width: 290, available: 50, cost: 8.5 }

# What to make. A unit is pieces joined to at least the product's width.
# With no demand at all, the plan makes as many units as it can.
products:
  - id: Narrow
    width: 1200
    demand: 20 # a firm order
    shortageCost: 150 # for each unit of demand not met
    # maxPieces: 3 # most pieces in one unit
    # maxWidth: 1250 # widest unit that is accepted
    # onHand: 5 # good units already in store
  - id: Wide
    width: 1500
    # Also poisson, negative-binomial, lognormal, beta, uniform, triangular and empirical.
    demand: { type: normal, mean: 25, sd: 4 }
    shortageCost: 200
    surplusCost: 10 # for each good unit above demand
    # serviceLevel: 0.95 # least chance of meeting demand in full

# The share of the units made that are good: a number or a distribution.
yield: 0.96

costs:
  production: 5 # for each unit made
  setup: 25 # for each distinct pattern
  # setupPerItem: 4 # for each distinct item in a pattern
  # joint: 1.5 # for each joint

# jointLoss: 3 # width lost at each joint
# maxSetups: 4 # most distinct patterns in the plan
# allowOversize: true # let a unit have a spare piece, to save a set-up

# Past periods can take the place of each product's demand.
# scenarios:
#   - { demand: { Narrow: 18, Wide: 27 }, yield: 0.95 }
#   - { demand: { Narrow: 23, Wide: 22 }, yield: 0.97 }
