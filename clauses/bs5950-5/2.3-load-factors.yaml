- clause: 2.3.1.1
  name: load_factors
  title: Load factors for dead and imposed load
  steps:
    gamma_G: {equation: Table 2, means: factor on adverse dead load, formula: 1.4}
    gamma_Q: {equation: Table 2, means: factor on imposed load, formula: 1.6}
  examples:
    - {expect: {gamma_G: 1.40000, gamma_Q: 1.60000}, from: Table 2}
