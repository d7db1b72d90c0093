format: 1
amendment: Office note 1
amends: hk2011
reason: Webs may be slotted on site.
changes:
  - clause: 11.4.3.1
    equation: "11.27"
    was: 0.6 * p_y
    formula: 0.45 * p_y
  - clause: 11.2.1
    limit: handling
    add: {require: t >= 1 mm, otherwise: fail, because: thinner members are damaged on site}
examples:
  - {clause: 11.4.3.1, given: {p_y: 280 MPa}, expect: {p_vy: 126 MPa}, from: 0.45 x 280}
