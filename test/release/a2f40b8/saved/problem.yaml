version: 1
name: Every field
unit: in
currency: USD
items:
  - {id: __proto__, width: 12.1875, widthText: 12 3/16", available: 40, cost: 1.125}
  - {id: =1+1, width: 7.5, cost: 0.75}
  - {id: ' 007 ', width: 20, available: 0}
products:
  - {id: Yield, width: 24, demand: {type: triangular, min: 1, mode: 2, max: 5}, surplusCost: 2, shortageCost: 30, yield: {type: beta, mean: 0.9, sd: 0.05}, value: 2, maxPieces: 3, maxWidth: 28, onHand: 1.5, serviceLevel: 0.5}
  - {id: 'Wide, "best"', width: 30, demand: {type: empirical, values: [1, 4], weights: [3, 1]}, shortageCost: 40}
yield:
  type: uniform
  min: 0.85
  max: 1
costs:
  production: 3
  setup: 5
  setupPerItem: 0.5
  joint: 0.25
scenarios:
  - {weight: 2, yield: 0.95, demand: {Yield: 4, 'Wide, "best"': 2}}
  - {demand: {Yield: 6.5, 'Wide, "best"': 0}}
jointLoss: 0.125
maxSetups: 2
allowOversize: true
display:
  measure: money
