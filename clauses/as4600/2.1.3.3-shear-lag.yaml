# Shear lag is looked at whenever the job gives member.span.

- clause: 2.1.3.3
  name: lag_span
  title: Span for shear lag
  uses: {L: member.span, support: member.support}
  steps:
    l:
      unit: mm
      means: length between points of no moment
      cases:
        simple:     {when: not given(support) or support == "simple", formula: L}
        cantilever: {when: given(support) and support == "cantilever", formula: 2 * L}
        unequal:
          when: given(support) and support != "simple" and support != "cantilever" and given(member.shortest_span)
          formula: 0.4 * member.shortest_span
          reading: &inflection The points of inflection are nearest across a support, where they are taken as 0.4 spans apart.
        continuous:
          when: otherwise
          formula: 0.4 * L
          reading: *inflection
    inner_force:
      means: whether the job has a force on the web away from the ends
      formula: >-
        actions.bearing != 0 and ((given(bearing.position) and bearing.position == "interior")
        or (given(bearing.end_distance) and bearing.end_distance > 1.5 * section.depth))
    concentrated:
      means: whether the span carries a concentrated load
      cases:
        stated: {when: given(member.point_loads), use: member.point_loads}
        inferred:
          when: otherwise
          formula: >-
            ((not given(support) or support == "simple") and inner_force) or given(restraint.point_loads)
            or given(pair_connectors.point_load) or (given(torsion) and torsion.loading == "central")
  assumes:
    - {when: not given(member.support), text: For shear lag the span is taken as simply supported.}
  examples:
    - {job: {member: {span: 2 m}}, expect: {l: 2000 mm}, from: &table the legend of Table 2.1.3.3}
    - {job: {member: {span: 2 m, support: cantilever}}, expect: {l: 4000 mm}, from: *table}
    - {job: {member: {span: 2 m, support: two_span}}, expect: {l: 800.0 mm}, from: the reading}
    - {job: {member: {span: 2 m, shortest_span: 1 m, support: two_span}}, expect: {l: 400.0 mm}, from: the reading}
    - {job: {member: {span: 2 m}}, expect: {concentrated: false}, from: &loads the clause's conditions}
    - {job: {member: {span: 2 m, point_loads: true}}, expect: {concentrated: true}, from: *loads}
    - {job: {member: {span: 2 m}, torsion: {loading: central}}, expect: {concentrated: true}, from: *loads}
    - {job: {member: {span: 2 m}, restraint: {point_loads: [[4 kN, 0]]}}, expect: {concentrated: true}, from: *loads}
    - {job: {member: {span: 2 m}, pair_connectors: {point_load: 4 kN}}, expect: {concentrated: true}, from: *loads}
    - {given: {inner_force: true}, job: {member: {span: 2 m, support: simple}}, expect: {concentrated: true}, from: *loads}
    - {given: {inner_force: true}, job: {member: {span: 2 m, support: two_span}}, expect: {concentrated: false}, from: *loads}
    - {given: {actions.bearing: 1 kN, bearing.position: interior}, expect: {inner_force: true}, from: *loads}
    - {given: {actions.bearing: 0 kN, bearing.position: interior}, expect: {inner_force: false}, from: *loads}
    - given: {actions.bearing: 1 kN, bearing.end_distance: 151 mm, section.depth: 100 mm}
      expect: {inner_force: true}
      from: *loads
    - given: {actions.bearing: 1 kN, bearing.position: end, bearing.end_distance: 150 mm, section.depth: 100 mm}
      expect: {inner_force: false}
      from: *loads

- clause: 2.1.3.2
  name: overhang
  title: Projection of a flange
  takes:
    flange: {is: element, means: a whole flange}
  uses: {b_o: flange.outside}
  steps:
    b_1:
      unit: mm
      means: projection beyond the web, or half the distance between two
      cases:
        between_webs: {when: flange.stiffened and not flange.lipped, formula: b_o / 2 - t}
        projecting:   {when: otherwise, formula: b_o - t}
  gives: b_1
  examples:
    - given: {flange: &top geometry.flat.top_flange}
      job: {section: {shape: hat, depth: 80, width: 70, brim: 25, base_thickness: 1.2, inside_radius: 2}}
      expect: {b_1: 33.80 mm}
      from: &text model-computed by a separate calculation from the standard's text
    - given: {flange: *top}
      job: {section: &cee {shape: lipped_channel, depth: 203, width: 76, lip: 19, base_thickness: 1.9, inside_radius: 5}}
      expect: {b_1: 74.10 mm}
      from: *text

- clause: 2.1.3.3
  name: shear_lag
  title: Shear lag in a flange
  takes:
    flange: {is: element, means: a whole flange}
  uses: {l: lag_span.l, b_f: flange.overhang.b_1, d_l: flange.lip.outside, concentrated: lag_span.concentrated}
  limits:
    load_known:
      when: not given(member.point_loads) and l < 30 * b_1
      require: concentrated
      otherwise: warning
      because: >-
        the load on this short span is taken as spread, since shear lag would narrow its flanges under a concentrated one;
        member.point_loads says which it is
  steps:
    b_1:
      unit: mm
      means: projection of the flange, with any lip
      cases:
        lipped: {when: flange.lipped, formula: b_f + d_l}
        plain:  {when: not flange.lipped, use: b_f}
    short: {means: whether shear lag limits the flange, formula: l < 30 * b_1 and concentrated}
    l_b:   {means: span over projection, formula: l / b_1}
    most:
      table: Table 2.1.3.3
      by: [l_b]
      interpolate: true
      columns:
        ratio: {means: greatest ratio of the effective width to the actual one}
      rows:
        at_6:  [6, 0.55]
        at_8:  [8, 0.67]
        at_10: [10, 0.73]
        at_12: [12, 0.78]
        at_14: [14, 0.82]
        at_16: [16, 0.86]
        at_18: [18, 0.89]
        at_20: [20, 0.91]
        at_25: [25, 0.96]
        at_30: [30, 1.00]
      no_row: {stop: outside_limits, because: the span is shorter than any in the table for shear lag}
  examples:
    - {given: {flange: *top, b_1: 100 mm, l: 595 mm}, expect: {most.ratio: outside_limits}, from: &printed Table 2.1.3.3}
    - {given: {flange: *top, b_1: 100 mm, l: 600 mm}, expect: {most.ratio: 0.5500}, from: *printed}
    - {given: {flange: *top, b_1: 100 mm, l: 900 mm}, expect: {most.ratio: 0.7000}, from: *printed}
    - {given: {flange: *top, b_1: 100 mm, l: 1300 mm}, expect: {most.ratio: 0.8000}, from: *printed}
    - {given: {flange: *top, b_1: 100 mm, l: 1700 mm}, expect: {most.ratio: 0.8750}, from: *printed}
    - {given: {flange: *top, b_1: 100 mm, l: 2250 mm}, expect: {most.ratio: 0.9350}, from: *printed}
    - {given: {flange: *top, b_1: 100 mm, l: 2990 mm}, expect: {most.ratio: 0.9992, load_known: false}, from: *printed}
    - {given: {flange: *top, b_1: 100 mm, l: 3000 mm}, expect: {load_known: true}, from: *printed}
    - {given: {flange: *top, b_1: 100 mm, l: 2990 mm, concentrated: true}, expect: {short: true}, from: *printed}
    - {given: {flange: *top, b_1: 100 mm, l: 3000 mm, concentrated: true}, expect: {short: false}, from: *printed}
    - {given: {flange: *top}, job: {section: *cee}, expect: {b_1: 93.10 mm}, from: *text}

- clause: 2.1.3.3
  name: lagging_flat
  title: Flats of a flange with shear lag
  tabulate: true
  takes:
    element: {is: element, means: a flat of the flange}
    b:       {unit: mm, means: flat width}
    b_e1:    {unit: mm, means: length that local buckling leaves at edge 1}
    b_e2:    {unit: mm, means: length that it leaves at edge 2}
    ratio:   {means: greatest ratio of the effective width to the actual one}
  steps:
    b_1: {unit: mm, means: length kept at edge 1, formula: "b_e1 * min(ratio * b / (b_e1 + b_e2), 1)"}
    b_2: {unit: mm, means: length kept at edge 2, formula: "b_e2 * min(ratio * b / (b_e1 + b_e2), 1)"}
  examples:
    - {given: {b: 100 mm, b_e1: 60 mm, b_e2: 20 mm, ratio: 0.6}, expect: {b_1: 45.00 mm, b_2: 15.00 mm}, from: *text}
    - {given: {b: 100 mm, b_e1: 60 mm, b_e2: 20 mm, ratio: 0.9}, expect: {b_1: 60.00 mm, b_2: 20.00 mm}, from: *text}

- clause: 2.1.3.3
  name: lagging_flanges
  title: Flanges of a short beam
  takes:
    kept: {is: list, means: "every element, with what local buckling leaves of it"}
  steps:
    narrowed:
      for_each: part in kept
      where: part.element.plate.role == "flange" and part.element.plate.shear_lag.short
      apply: lagging_flat
      with:
        element: part.element
        b:       part.element.b
        b_e1:    part.b_1
        b_e2:    part.b_2
        ratio:   part.element.plate.shear_lag.most.ratio
    others:
      for_each: part in kept
      where: not (part.element.plate.role == "flange" and part.element.plate.shear_lag.short)
    parts: {join: [narrowed, others]}
    b_e:   {unit: mm, means: length of all the flats that is kept, formula: sum(parts.b_1 + parts.b_2)}
  examples:
    - given: {kept: whole_section.parts}
      job: {section: *cee, member: {span: 931 mm, point_loads: true}}
      expect: {b_e: 345.39 mm}
      from: *text
    - given: {kept: section_compression.effective.parts}
      job: {section: *cee, material: {yield_strength: 450, tensile_strength: 480}, member: {span: 3 m}}
      expect: {b_e: 163.0 mm}
      from: *text

- clause: 2.1.3.3
  name: short_span
  title: Short span, where no effective widths are used
  limits:
    shear_lag:
      when: given(member.span) and not kind.tube
      require: not short
      otherwise: incomplete
      because: shear lag limits the flanges of so short a span, and only the effective width method allows for it
  steps:
    short: {means: whether shear lag limits a flange, formula: any(geometry.flat.flanges.shear_lag.short)}
  examples:
    - job: {section: *cee, member: {span: 2.7 m, point_loads: true}}
      expect: {shear_lag: incomplete}
      from: &limits the clause's limits
    - {job: {section: *cee, member: {span: 2.8 m, point_loads: true}}, expect: {shear_lag: true}, from: *limits}
