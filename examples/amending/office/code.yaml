# An invented office's rules: the Hong Kong code, with the changes in this folder. The folder's name is the code's id.
#   coldcalc check examples/amending/jobs/floor-joist.yaml --clauses examples/amending/office --code office
format: 1
extends: hk2011
title: Office rules for light steel, on the Hong Kong Steel Code 2011
short: Office
edition: First edition
