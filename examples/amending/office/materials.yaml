amendment: Office rule on materials
amends: hk2011
reason: The office is more cautious than the code with steel of uncertain origin, and with very thin strip.
changes:
  - clause: 4.2.1
    table: Table 4.1
    row: class_2
    was: {gamma_m1: 1.1}
    cells: {gamma_m1: 1.15}
  - clause: 11.2.1
    limit: handling
    add: {require: t >= 1 mm, otherwise: fail, because: thinner members are damaged on site}
