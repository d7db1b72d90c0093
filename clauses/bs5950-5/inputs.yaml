member:
  C_bx:
    means: moment gradient factor for a strut's buckling about x, over its whole length in that plane
    default: 1
    assumes: The moment about x is taken as uniform
    optional_rule: true
  C_by:
    means: moment gradient factor for a strut's buckling about y, over its whole length in that plane
    default: 1
    assumes: The moment about y is taken as uniform
    optional_rule: true
