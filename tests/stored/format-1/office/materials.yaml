amendment: Office rule on materials
amends: hk2011
reason: The office is more cautious with steel of uncertain origin.
changes:
  - {clause: 4.2.1, table: Table 4.1, row: class_2, was: {gamma_m1: 1.1}, cells: {gamma_m1: 1.15}}
