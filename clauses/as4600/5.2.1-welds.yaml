- clause: 5.2.1
  name: weld_range
  title: Arc welds that the rules cover
  uses: {t_1: weld.sheet_thickness, t_2: weld.support_thickness}
  limits:
    thin:
      require: min(t_1, t_2) < t_max
      otherwise: no_rule
      because: a weld between parts that are both so thick is designed to AS 4100 or NZS 3404
  steps:
    t_max:
      unit: mm
      means: thickness that one part must be under
      cases:
        fillet: {when: weld.type == "fillet", formula: 2.5 mm}
        other:  {when: weld.type != "fillet", formula: 3 mm}
  assumes: The welding conforms to AS/NZS 1554.7.
  leaves: >-
    The sharing of force among welds, and rupture of the parts around the group, have not been checked. Nor has any loss
    of a member's strength in bending or compression from the heat of welding (1.5.1.3).
  examples:
    - job: {weld: {type: fillet, sheet_thickness: 2.49, support_thickness: 6}}
      expect: {thin: true}
      from: &limits the clause's limits
    - {job: {weld: {type: fillet, sheet_thickness: 6, support_thickness: 2.5}}, expect: {thin: no_rule}, from: *limits}
    - {job: {weld: {type: butt, sheet_thickness: 2.99, support_thickness: 6}}, expect: {thin: true}, from: *limits}
    - {job: {weld: {type: butt, sheet_thickness: 3, support_thickness: 3}}, expect: {thin: no_rule}, from: *limits}

- clause: 5.2.1
  name: welds_loaded_across
  title: Welds that have a rule for a force across them
  serves: given(weld)
  governs: [weld_transverse]
  limits:
    run:
      require: weld.type != "arc_spot" and weld.type != "arc_seam" and weld.type != "resistance_spot"
      otherwise: no_rule
      because: a spot or seam weld takes its forces as weld_shear and weld_tension
    bevel:
      clause: 5.2.6.2
      require: weld.type != "flare_v"
      otherwise: no_rule
      because: the code gives a transverse capacity to a flare-bevel weld, and none to a flare V-weld
  examples:
    - {job: {weld: {type: flare_v}}, expect: {run: true, bevel: no_rule}, from: *limits}
    - {job: {weld: {type: arc_spot}}, expect: {run: no_rule, bevel: true}, from: *limits}

- clause: 5.2.1
  name: welds_in_uplift
  title: Welds that have a rule for uplift
  serves: given(weld)
  governs: [weld_tension]
  limits:
    arc_spot:
      require: weld.type == "arc_spot"
      otherwise: no_rule
      because: only an arc spot weld has a rule for uplift, and a pull across a run of weld is given as weld_transverse
  examples:
    - {job: {weld: {type: arc_seam}}, expect: {arc_spot: no_rule}, from: *limits}

- clause: 5.2.1
  name: welds_under_two_forces
  title: Welds that have a rule for combined actions
  serves: given(weld)
  governs: [weld_combined]
  limits:
    kind:
      require: weld.type == "fillet" or weld.type == "flare_bevel"
      otherwise: no_rule
      because: the code has no rule for this kind of weld under a moment, or under two forces at once
  examples:
    - {job: {weld: {type: butt}}, expect: {kind: no_rule}, from: *limits}
    - {job: {weld: {type: flare_bevel}}, expect: {kind: true}, from: *limits}

- clause: 5.2.1
  name: resistance_weld
  title: Resistance spot weld of known strength
  serves: given(weld) and weld.type == "resistance_spot"
  uses: {V_star: actions.weld_shear, V_w: weld.spot_strength}
  steps:
    phi: {clause: 1.6.3, equation: Table 1.6.3, means: capacity factor, formula: 0.65}
    R_d: {unit: kN, means: design shear capacity of the weld, formula: phi * V_w}
  capacities: {weld_shear: R_d}
  checks:
    weld_shear: {require: abs(V_star) <= R_d}
  leaves: >-
    Clause 5.2.7 is lost from the text used. The weld's nominal strength is the job's, and neither it nor any limit of
    that clause has been checked.
  examples:
    - job: {weld: {type: resistance_spot, spot_strength: 4 kN}, actions: {weld_shear: -1.3 kN}}
      expect: {R_d: 2.6000 kN, weld_shear: 0.5000}
      from: model-computed by a separate calculation from the standard's text
