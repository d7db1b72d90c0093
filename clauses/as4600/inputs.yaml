member:
  C_mx:
    means: coefficient for unequal end moments about x
    at_least: 0.2
    at_most: 1
    default: 1
    assumes: The moment about x is taken as uniform
    optional_rule: true
  C_my:
    means: coefficient for unequal end moments about y
    at_least: 0.2
    at_most: 1
    default: 1
    assumes: The moment about y is taken as uniform
    optional_rule: true

bolt:
  limit_deformation:
    means: whether the hole may stretch by no more than 6 mm
    is: flag
    default: false
    assumes: Stretching of the bolt's hole does not matter to the design
    optional_rule: true
