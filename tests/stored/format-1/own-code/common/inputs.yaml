strap:
  thickness: {unit: mm, means: thickness}
  widths:    {means: strips side by side, columns: {b: {unit: mm, means: width}}}
  edge:      {means: kind of edge, choices: [sheared, rolled], default: sheared, assumes: The edges are sheared}
actions:
  tension: {unit: kN, means: tension, at_least: 0, default: 0}
