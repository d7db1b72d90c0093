# An invented office rule. Which of last year's jobs does it affect?
#   coldcalc impact examples/amending/jobs --amend examples/amending/office-note-12.yaml
amendment: Office note 12
amends: hk2011
reason: Webs may be slotted on site, so the plastic shear strength is lowered by a quarter.
changes:
  - clause: 11.4.3.1
    equation: "11.27"
    was: 0.6 * p_y
    formula: 0.45 * p_y
examples:   # a test of the new formula, so change both together
  - clause: 11.4.3.1
    given: {p_y: 280 MPa}
    expect: {p_vy: 126 MPa}
    from: 0.45 x 280
