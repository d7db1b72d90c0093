- clause: 9.2.2
  name: cold_capacities
  title: Design capacities at ambient temperature
  serves: given(fire)
  steps:
    N_d:
      unit: kN
      means: capacity in compression
      cases:
        folded: {when: not kind.tube, use: member_compression.R_d}
        tube:   {when: kind.tube, use: tube_column.R_d}
    M_dx:
      unit: kNm
      means: capacity in bending about x
      cases:
        folded: {when: not kind.tube, use: member_x.R_d}
        tube:   {when: kind.tube, use: tube_bending.R_d}
    M_dy:
      unit: kNm
      means: capacity in bending about y
      cases:
        folded: {when: not kind.tube, use: member_y.R_d}
        tube:   {when: kind.tube, use: tube_bending.R_d}
    V_d: {unit: kN, means: capacity in shear, formula: shear.R_d}
    R_d:
      unit: kN
      means: capacity in bearing
      cases:
        web:       {when: not given(bearing_stiffener), use: crippling.R_d}
        stiffener: {when: given(bearing_stiffener), use: stiffened_bearing.R_d}
  examples:
    - given: {member_compression.R_d: 60 kN}
      job: &tested
        section: &cee {shape: lipped_channel, depth: 203, width: 76, lip: 19, base_thickness: 1.9, inside_radius: 5}
        material: &G450 {yield_strength: 450, tensile_strength: 480}
        member: {effective_length_x: 3 m, effective_length_y: 3 m, effective_length_twist: 3 m}
        actions: {compression: 25 kN}
        fire: &prototype
          {rating: 60 min, method: test, part_of: wall, as_tested: true, held_as_tested: true, tested_thickness: 1.9,
           tested_load_ratio: 0.4, tested_period: 75 min}
      expect: {N_d: 60.00 kN}
      from: &limits the clause's limits

- clause: 9.2.2
  name: direct_cold_capacities
  title: Design capacities at ambient temperature, by direct strength
  option: {method: direct_strength}
  serves: given(fire) and not kind.tube
  replaces: {cold_capacities.N_d: N_d, cold_capacities.M_dx: M_dx, cold_capacities.M_dy: M_dy, cold_capacities.V_d: V_d}
  uses: {N_d: direct_compression.R_d, M_dx: direct_member_x.R_d, M_dy: direct_member_y.R_d, V_d: direct_shear.R_d}
  examples:
    - job: {section: *cee, material: *G450, options: {method: direct_strength}, fire: *prototype}
      expect: {V_d: 31.494 kN}
      from: &text model-computed by a separate calculation from the standard's text

- clause: 9.2.2
  name: fire_load
  title: Load ratio
  serves: given(fire) and fire.method != "capacity"
  uses:
    {N_star: actions.compression, T_star: actions.tension, V_star: actions.shear, R_star: actions.bearing,
     N_d: cold_capacities.N_d, T_d: tension.R_d, M_dx: cold_capacities.M_dx, M_dy: cold_capacities.M_dy,
     V_d: cold_capacities.V_d, R_d: cold_capacities.R_d}
  limits:
    loaded:
      require: N_star != 0 or T_star != 0 or M_x_star != 0 or M_y_star != 0 or V_star != 0 or R_star != 0
      otherwise: not_checked
      because: the job gives no action on the member in fire
    untwisted:
      require: actions.torsion == 0
      otherwise: no_rule
      because: a load ratio is not worked for a member that carries a torque
  steps:
    r_N:
      means: ratio of the axial force
      greatest_of:
        none:        {formula: 0}
        compression: {when: N_star != 0, formula: N_star / N_d}
        tension:     {when: T_star != 0, formula: T_star / T_d}
    r_x:
      means: ratio of the moment about x
      cases:
        no_moment: {when: M_x_star == 0, formula: 0}
        moment:    {when: M_x_star != 0, formula: abs(M_x_star) / M_dx}
    r_y:
      means: ratio of the moment about y
      cases:
        no_moment: {when: M_y_star == 0, formula: 0}
        moment:    {when: M_y_star != 0, formula: abs(M_y_star) / M_dy}
    r:
      means: load ratio
      reading: The definition is for one action. Those that cause direct stress are added, and the greatest ratio is taken.
      greatest_of:
        direct_stress: {formula: r_N + r_x + r_y}
        shear:         {when: V_star != 0, formula: abs(V_star) / V_d}
        bearing:       {when: R_star != 0, formula: R_star / R_d}
  figures: {fire_load_ratio: r}
  assumes: &situation The actions are those of the combination for fire, and the member is protected.
  leaves: &apart >-
    Design at ambient temperature needs a job of its own. So do the insulation and integrity of a wall or floor. Each
    connection needs the thickest protection of the members that meet there (9.9), and is not checked hot.
  examples:
    - {job: *tested, expect: {r: 0.39825}, within: 0.01%, from: *text}
    - given: {N_d: 100 kN, T_d: 200 kN, M_dx: 10 kNm, M_dy: 2 kNm, V_d: 50 kN, R_d: 20 kN, N_star: 0 kN, T_star: 20 kN,
              M_x_star: -2 kNm, M_y_star: -0.5 kNm, V_star: -5 kN, R_star: 3 kN}
      job: *tested
      expect: {r: 0.55000}
      from: *text
    - given: {N_d: 100 kN, T_d: 200 kN, M_dx: 10 kNm, M_dy: 2 kNm, V_d: 50 kN, R_d: 20 kN, N_star: 0 kN, T_star: 0 kN,
              M_x_star: 0 kNm, M_y_star: 0 kNm, V_star: -5 kN, R_star: 0 kN}
      job: *tested
      expect: {r: 0.10000, r_N: 0}
      from: *text
    - given: {N_d: 100 kN, T_d: 200 kN, M_dx: 10 kNm, M_dy: 2 kNm, V_d: 50 kN, R_d: 20 kN, N_star: 0 kN, T_star: 0 kN,
              M_x_star: 0 kNm, M_y_star: 0 kNm, V_star: 0 kN, R_star: 3 kN}
      job: *tested
      expect: {r: 0.15000}
      from: *text
    - {job: {section: *cee, fire: *prototype}, expect: {loaded: not_checked}, from: *limits}
    - {job: {section: *cee, fire: *prototype, actions: {torsion: 1 kNm}}, expect: {untwisted: no_rule}, from: *limits}

- clause: "9.8"
  name: fire_test
  title: Period from a standard fire test
  uses: {t_p: fire.tested_thickness, r: fire_load.r, r_p: fire.tested_load_ratio}
  limits:
    alike:
      require: fire.as_tested
      otherwise: outside_limits
      because: the member, its protection or its exposure is not that of the prototype
    surface:
      require: t >= t_p
      otherwise: outside_limits
      because: the steel is thinner than the prototype's, and so has more surface for its mass
    held:
      require: fire.held_as_tested
      otherwise: outside_limits
      because: the supports or the restraints are not those of the prototype
    load:
      require: r <= r_p
      otherwise: outside_limits
      because: the load ratio is above that of the prototype
  steps:
    PSA: {unit: minutes, means: period of structural adequacy, formula: fire.tested_period}
  examples:
    - {given: {t: 1.9 mm, r: 0.4}, job: *tested, expect: {PSA: 75.00 minutes}, from: *limits}
    - {given: {t: 1.89 mm, r: 0.402}, job: *tested, expect: {surface: outside_limits, load: outside_limits}, from: *limits}
    - job: {fire: {rating: 60 min, method: test, part_of: wall, as_tested: false, held_as_tested: false}}
      expect: {alike: outside_limits, held: outside_limits}
      from: *limits

- clause: "9.1"
  name: fire_rating
  title: Period of structural adequacy against the rating
  serves: given(fire) and fire.method != "capacity"
  subject_to: fire_load
  uses: {FRL: fire.rating}
  steps:
    PSA:
      unit: minutes
      means: how the period is found
      cases:
        test:    {when: fire.method == "test", use: fire_test.PSA}
        heating: {when: fire.method != "test", use: time_to_limit.PSA}
  checks:
    fire_period: {when: given(fire), require: FRL <= PSA}
  examples:
    - {job: *tested, expect: {fire_period: 0.80000}, from: *text}

- clause: "9.3"
  name: hot_member
  title: Steel at the end of the fire resistance period
  serves: given(fire) and fire.method == "capacity"
  subject_to: fire_grades
  replaces: {elastic.E: E_T, elastic.G: G_T, strength.f_y: f_yT, strength.f_u: f_uT}
  uses: {E_20: elastic.E, G_20: elastic.G, f_y20: strength.f_y, f_u20: strength.f_u, own: elastic_buckling}
  limits:
    gains:
      require: not (options.cold_work or options.inelastic_reserve)
      otherwise: outside_limits
      because: no gain from cold work or from inelastic reserve is counted on in fire, so take the option out
    own_values:
      require: >-
        not (given(own.local_compression) or given(own.distortional_compression) or given(own.global_compression)
        or given(own.local_bending_x) or given(own.distortional_bending_x) or given(own.lateral_moment_x)
        or given(own.local_bending_y) or given(own.distortional_bending_y) or given(own.lateral_moment_y)
        or given(own.shear_force))
      otherwise: outside_limits
      because: the values under elastic_buckling would not fall with the heat, so take them out
  steps:
    T:
      unit: degC
      means: how the member is heated
      cases:
        evenly:        {when: fire.part_of == "neither", use: uniform_heat.T}
        from_one_side: {when: fire.part_of != "neither", use: one_sided_heat.T_mid}
    k_y:  {apply: hot_yield, with: {T: T, high: fire_steel.high}}
    k_E:  {apply: hot_modulus, with: {T: T}}
    f_yT: {unit: MPa, means: yield stress in fire, formula: k_y * f_y20}
    E_T:  {unit: MPa, means: modulus of elasticity in fire, formula: k_E * E_20}
    G_T:  {unit: MPa, means: shear modulus in fire, formula: k_E * G_20}
    f_uT:
      unit: MPa
      means: tensile strength in fire
      formula: k_y * f_u20
      reading: Section 9 gives no tensile strength when hot. It is taken to fall as the yield stress does.
  figures: {fire_temperature: T, fire_yield_stress: f_yT, fire_modulus: E_T}
  notes: Every check of the member is made with the hot steel. If all pass, it stands for the period that 9.1 requires.
  assumes: *situation
  leaves: *apart
  examples:
    - job: &hot
        section: *cee
        material: *G450
        fire: &even {rating: 60 min, method: capacity, part_of: neither, heating_from: analysis, heating: [[60 min, 450 degC]]}
      expect: {f_yT: 238.50 MPa, f_uT: 254.40 MPa, E_T: 1.0252e5 MPa, G_T: 41008 MPa}
      from: *text
    - {job: {fire: *even, options: {cold_work: true}}, expect: {gains: outside_limits}, from: *limits}
    - {job: {fire: *even, options: {inelastic_reserve: true}}, expect: {gains: outside_limits}, from: *limits}
    - {job: {fire: *even, elastic_buckling: {shear_force: 9 kN}}, expect: {own_values: outside_limits}, from: *limits}

- clause: "9.1"
  name: unproven_period
  title: Period that the member's checks cannot show
  serves: given(fire) and fire.method == "capacity"
  uses: {FRL: fire.rating}
  limits:
    member_alone:
      require: not other_parts
      otherwise: no_rule
      because: stiffeners, cover plates, sheeting and capacities from tests or analysis are not worked hot
    loaded:
      require: acted_on
      otherwise: not_checked
      because: the job gives no force or moment on the member in fire
  steps:
    other_parts:
      means: whether the member relies on parts that are not worked hot
      formula: >-
        given(bearing_stiffener) or given(shear_stiffeners) or given(cover_plate) or given(cladding) or given(test)
        or given(advanced_analysis)
    acted_on:
      means: whether the member carries a force or a moment
      formula: actions.compression != 0 or actions.tension != 0 or M_x_star != 0 or M_y_star != 0 or actions.shear != 0
  checks:
    fire_period: {when: other_parts or not acted_on, require: FRL <= max(fire.heating.time)}
  examples:
    - {job: *hot, expect: {loaded: not_checked, member_alone: true}, from: *limits}
    - job: {fire: *even, shear_stiffeners: {spacing: 1 m}, actions: {shear: 1 kN}}
      expect: {loaded: true, member_alone: no_rule}
      from: *limits
