- clause: 1.6.1
  name: load_factors
  title: Load factors for dead and imposed load
  steps:
    gamma_G: {equation: AS/NZS 1170.0, means: factor on adverse dead load, formula: 1.2}
    gamma_Q: {equation: AS/NZS 1170.0, means: factor on adverse imposed load, formula: 1.5}
  notes: These factors come from outside the code. It refers to AS/NZS 1170.0, whose combination 1.2 G + 1.5 Q this is.
  examples:
    - {expect: {gamma_G: 1.200, gamma_Q: 1.500}, from: the combination of dead and imposed load in AS/NZS 1170.0}
