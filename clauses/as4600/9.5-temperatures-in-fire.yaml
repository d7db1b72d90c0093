- clause: 9.5.1
  name: uniform_heat
  title: Member at a uniform temperature
  uses: {T: steel_heating.T_HF, rows: fire.heating}
  limits:
    near_uniform:
      when: any(given(rows.cold_flange))
      require: steel_heating.T_CF >= 0.9 * T
      otherwise: outside_limits
      because: the temperature is far from uniform, so fire.part_of must be wall or floor
      reading: The clause does not say what is near uniform. The flanges may differ by a tenth, and the hotter is used.
    linear:
      when: 400 degC <= T <= 700 degC
      require: >-
        (given(fire.proportional_limit) and fire.proportional_limit >= 0.75)
        or (not given(fire.proportional_limit) and fire_steel.high)
      otherwise: outside_limits
      because: at this temperature the steel yields too gradually, so the period needs a test or a limiting temperature
  gives: T
  examples:
    - given: {T: 400 degC, fire_steel.high: false, steel_heating.T_CF: 360 degC}
      job: &floor
        fire: &curve
          rating: 60 min
          method: limiting_temperature
          part_of: floor
          heating_from: analysis
          heating: [[0 min, 20 degC, 20 degC], [45 min, 300 degC, 100 degC], [70 min, 500 degC, 250 degC],
                    [90 min, 640 degC, 400 degC]]
      expect: {near_uniform: true, linear: outside_limits}
      from: &limits the clause's limits
    - given: {T: 398 degC, fire_steel.high: false, steel_heating.T_CF: 357 degC}
      job: *floor
      expect: {near_uniform: outside_limits, linear: true}
      from: *limits
    - {given: {T: 700 degC, fire_steel.high: false}, expect: {linear: outside_limits}, from: *limits}
    - {given: {T: 703 degC, fire_steel.high: false}, expect: {linear: true}, from: *limits}
    - {given: {T: 500 degC, fire_steel.high: true}, expect: {linear: true}, from: *limits}
    - given: {T: 500 degC, fire_steel.high: false}
      job: {fire: {rating: 60 min, method: test, part_of: floor, proportional_limit: 0.75}}
      expect: {linear: true}
      from: *limits
    - given: {T: 500 degC, fire_steel.high: true}
      job: {fire: {rating: 60 min, method: test, part_of: floor, proportional_limit: 0.745}}
      expect: {linear: outside_limits}
      from: *limits

- clause: 9.5.2
  name: one_sided_heat
  title: Member that is heated from one side
  uses: {T_HF: steel_heating.T_HF, T_CF: steel_heating.T_CF}
  limits:
    stud:
      when: fire.part_of == "wall"
      require: geometry.basic and not given(holes)
      otherwise: no_rule
      because: the rules for a wall are for a simple channel or zed with equal flanges and no holes
    joist:
      when: fire.part_of == "floor"
      require: kind.alike_about_x and not kind.tube
      otherwise: no_rule
      because: the rules for a floor are for a joist with equal flanges
    range:
      require: T_HF <= 800 degC
      otherwise: outside_limits
      because: the hot flange is hotter than the code's properties go
  steps:
    T_mid: {unit: degC, means: temperature at the middle of the web, formula: (T_HF + T_CF) / 2}
  readings: >-
    Figure G1 was not to hand. Each flange and its lip is at one temperature, which varies evenly across the web.
    The checks that Appendix G does not make, such as distortion and shear, are made at the temperature of mid-web.
  examples:
    - given: {T_HF: 800 degC, T_CF: 800 degC}
      job: &wall
        section: &cee {shape: lipped_channel, depth: 203, width: 76, lip: 19, base_thickness: 1.9, inside_radius: 5}
        fire: &stud {rating: 60 min, method: capacity, part_of: wall}
      expect: {T_mid: 800.0 degC}
      from: *limits
    - {given: {T_HF: 803 degC, T_CF: 300 degC}, job: *wall, expect: {range: outside_limits}, from: *limits}
    - {job: {section: *cee, fire: *stud, holes: {shape: circular}}, expect: {stud: no_rule}, from: *limits}
    - job: {section: {shape: hat, depth: 80, width: 70, brim: 25, base_thickness: 1.2, inside_radius: 2}, fire: *curve}
      expect: {joist: no_rule}
      from: *limits

- clause: 9.5.2
  name: beyond_a_gradient
  title: Results that have no rule under a temperature gradient
  serves: given(fire) and fire.method == "capacity" and fire.part_of != "neither"
  governs: [bearing, bending_and_bearing, tension, tension_and_bending, section_moment_y, member_moment_y, biaxial_bending,
            torsion, moment_with_torsion, deflection]
  limits:
    action:
      require: false
      otherwise: no_rule
      because: the code has no rule for this in a member that is heated from one side
  examples:
    - {job: *wall, expect: {action: no_rule}, from: *limits}

- clause: 9.5.2
  name: beyond_a_floor
  title: Compression in a floor joist
  serves: given(fire) and fire.method == "capacity" and fire.part_of == "floor"
  governs: [section_compression, member_compression, compression_and_bending_section, compression_and_bending_member]
  limits:
    action:
      require: false
      otherwise: no_rule
      because: a joist in compression bows as a stud does, so fire.part_of must be wall
  examples:
    - {job: {fire: {rating: 60 min, method: capacity, part_of: floor}}, expect: {action: no_rule}, from: *limits}

- clause: "9.6"
  name: limiting_heat
  title: Limiting temperature
  uses: {T_job: fire.limiting_temperature, r: fire_load.r, r_p: fire.tested_load_ratio}
  limits:
    load:
      when: given(T_job)
      require: r <= r_p
      otherwise: outside_limits
      because: the load ratio is above that for which the limiting temperature was found
    heavily_loaded:
      when: not given(T_job)
      require: r <= min(k_y, k_E)
      otherwise: incomplete
      because: >-
        the load ratio is above the share of its strength or stiffness that the steel keeps at the code's limiting
        temperature; check it with "method: capacity"
      reading: The clause offers its temperature as a safe one. By the properties of 9.4 it is so only up to this load.
  steps:
    T_l:
      unit: degC
      means: limiting temperature
      cases:
        from_the_job: {when: given(T_job), formula: T_job}
        any_load:     {when: not given(T_job), formula: 350 degC}
    k_y: {apply: hot_yield, with: {T: T_l, high: fire_steel.high}}
    k_E: {apply: hot_modulus, with: {T: T_l}}
  examples:
    - {given: {r: 0.64, fire_steel.high: true}, job: *floor, expect: {T_l: 350.0 degC, heavily_loaded: true}, from: *limits}
    - {given: {r: 0.65, fire_steel.high: true}, job: *floor, expect: {heavily_loaded: incomplete}, from: *limits}
    - {given: {r: 0.58, fire_steel.high: false}, job: *floor, expect: {heavily_loaded: incomplete}, from: *limits}
    - given: {r: 0.4}
      job: &own {fire: {rating: 60 min, method: limiting_temperature, part_of: wall, limiting_temperature: 500 degC,
                        tested_load_ratio: 0.4}}
      expect: {T_l: 500.0 degC}
      from: *limits
    - {given: {r: 0.402}, job: *own, expect: {load: outside_limits}, from: *limits}

- clause: "9.6"
  name: section_heat
  title: Temperatures that are set against the limit
  tabulate: true
  takes:
    time: {unit: minutes, means: time in the standard fire}
    T_HF: {unit: degC, means: temperature of the hot flange}
    T_CF: {unit: degC, means: temperature of the cold flange}
  steps:
    T:
      unit: degC
      means: temperature of the section
      cases:
        average:  {when: fire.part_of == "floor", formula: (T_HF + T_CF) / 2}
        greatest: {when: fire.part_of != "floor", formula: T_HF}
  examples:
    - {given: {T_HF: 500 degC, T_CF: 200 degC}, job: *floor, expect: {T: 350.00 degC}, from: *limits}
    - {given: {T_HF: 500 degC, T_CF: 200 degC}, job: *wall, expect: {T: 500.00 degC}, from: *limits}

- clause: "9.3"
  name: time_to_limit
  title: Time at which the limiting temperature is reached
  subject_to: heating_source
  uses: {T_l: limiting_heat.T_l, FRL: fire.rating}
  limits:
    long_enough:
      require: reached or t_end >= FRL
      otherwise: outside_limits
      because: the temperatures end before the rating
    cool_at_first:
      when: reached and t_2 <= FRL
      require: t_2 > min(rows.time)
      otherwise: fail
      because: the steel is above its limiting temperature at the first time given
  steps:
    rows:
      for_each: row in fire.heating
      apply: section_heat
      with: {time: row.time, T_HF: row.hot_flange, T_CF: row.cold_flange}
    reached: {means: whether the steel passes its limiting temperature, formula: any(rows.T > T_l)}
    t_end:   {unit: minutes, means: last time given, formula: max(rows.time)}
    over:    {for_each: row in rows, where: row.T > T_l}
    t_2:     {unit: minutes, means: first time at which it is hotter, formula: min(over.time)}
    earlier: {for_each: row in rows, where: row.time < t_2}
    first:   {for_each: row in rows, where: row.time == t_2}
    t_1:     {unit: minutes, means: time before that, formula: max(earlier.time)}
    T_1:     {unit: degC, means: temperature until then, formula: max(earlier.T)}
    T_2:     {unit: degC, means: temperature at t_2, formula: max(first.T)}
    PSA:
      unit: minutes
      means: period of structural adequacy
      cases:
        reached:     {when: reached, formula: t_1 + (t_2 - t_1) * (T_l - T_1) / (T_2 - T_1)}
        not_reached: {when: not reached, formula: t_end}
  examples:
    - given: {T_l: 350 degC, FRL: 60 minutes}
      job: *floor
      expect: {PSA: 66.429 minutes}
      from: &text model-computed by a separate calculation from the standard's text
    - {given: {T_l: 520 degC, FRL: 90 minutes}, job: *floor, expect: {PSA: 90.000 minutes, reached: false}, from: *text}
    - {given: {T_l: 520 degC, FRL: 91 minutes}, job: *floor, expect: {long_enough: outside_limits}, from: *limits}
    - {given: {T_l: 350 degC, FRL: 80 minutes}, job: *floor, expect: {cool_at_first: true}, from: *limits}
    - {given: {T_l: 10 degC, FRL: 30 minutes}, job: *floor, expect: {cool_at_first: fail}, from: *limits}
    - {given: {T_l: 10 degC, FRL: 0 minutes}, job: *floor, expect: {cool_at_first: fail}, from: *limits}
    - job:
        section: *cee
        material: {yield_strength: 450, tensile_strength: 480}
        actions: {shear: 5 kN}
        fire: *curve
      expect: {PSA: 66.429 minutes}
      from: *text

- clause: "9.7"
  name: heating_source
  title: Temperatures from a standard fire test
  uses: {rows: fire.heating}
  limits:
    in_order:
      require: all(not given(rows.cold_flange) or rows.cold_flange <= rows.hot_flange)
      otherwise: outside_limits
      because: a row of fire.heating has its cold flange hotter than its hot one
    alike:
      when: fire.heating_from == "test"
      require: fire.as_tested
      otherwise: outside_limits
      because: the member, its protection or its exposure is not that of the prototype
    surface:
      when: fire.heating_from == "test"
      require: t >= fire.tested_thickness
      otherwise: outside_limits
      because: the steel is thinner than the prototype's, and so heats faster
      reading: The print asks for more surface for the mass than the prototype has. As in 9.8, it may have no more.
    validated:
      when: fire.heating_from == "analysis"
      require: false
      otherwise: warning
      because: the analysis that gave the temperatures must have been validated against standard fire tests
  assumes: The steel warms at a steady rate between the times that the job gives.
  examples:
    - given: {t: 1.9 mm}
      job: &tested
        fire: {rating: 60 min, method: test, part_of: wall, heating_from: test, as_tested: false, tested_thickness: 1.9}
      expect: {alike: outside_limits, surface: true, validated: true}
      from: *limits
    - {given: {t: 1.89 mm}, job: *tested, expect: {surface: outside_limits}, from: *limits}
    - {job: *floor, expect: {in_order: true, alike: true, surface: true, validated: false}, from: *limits}
    - job: {fire: {rating: 60 min, method: test, part_of: wall, heating: [[30 min, 90 degC], [60 min, 200 degC, 201 degC]]}}
      expect: {in_order: outside_limits}
      from: *limits

- clause: "9.7"
  name: steel_heating
  title: Temperatures at the end of the fire resistance period
  subject_to: heating_source
  uses: {rows: fire.heating, FRL: fire.rating}
  limits:
    covered:
      require: min(rows.time) <= FRL <= max(rows.time)
      otherwise: outside_limits
      because: the times of the temperatures do not take in the rating
  steps:
    so_far: {for_each: row in rows, where: row.time <= FRL}
    later:  {for_each: row in rows, where: row.time >= FRL}
    t_1:    {unit: minutes, means: last time up to the rating, formula: max(so_far.time)}
    t_2:    {unit: minutes, means: first time from the rating on, formula: min(later.time)}
    before: {for_each: row in rows, where: row.time == t_1}
    after:  {for_each: row in rows, where: row.time == t_2}
    w:
      means: share of that interval which has passed
      cases:
        at_a_row: {when: t_2 <= t_1, formula: 0}
        between:  {when: t_2 > t_1, formula: (FRL - t_1) / (t_2 - t_1)}
    T_H1: {unit: degC, means: greatest temperature of the hot flange until t_1, formula: max(so_far.hot_flange)}
    T_H2: {unit: degC, means: the same until t_2, formula: "max(T_H1, max(after.hot_flange))"}
    T_C1: {unit: degC, means: temperature of the cold flange at t_1, formula: max(before.cold_flange)}
    T_C2: {unit: degC, means: the same at t_2, formula: max(after.cold_flange)}
    T_HF: {unit: degC, means: temperature of the hot flange, formula: T_H1 + w * (T_H2 - T_H1)}
    T_CF: {unit: degC, means: temperature of the cold flange, formula: T_C1 + w * (T_C2 - T_C1)}
  examples:
    - {given: {FRL: 60 minutes}, job: *floor, expect: {T_HF: 420.00 degC, T_CF: 190.00 degC}, from: *text}
    - {given: {FRL: 90 minutes}, job: *floor, expect: {T_HF: 640.00 degC, w: 0}, from: *text}
    - {given: {FRL: 0 minutes}, job: *floor, expect: {T_HF: 20.000 degC}, from: *text}
    - {given: {FRL: 91 minutes}, job: *floor, expect: {covered: outside_limits}, from: *limits}
