- clause: 11.4.8.1
  name: analysed_sag
  title: Deflection from an elastic analysis
  serves: given(service) and given(service.EI_deflection)
  replaces: {sag.delta: delta}
  uses: {EI_delta: service.EI_deflection, M_sag: service.sagging_moment, M_hog: service.hogging_moment}
  limits:
    no_load:
      when: given(service.load) or service.other_load != 0
      require: false
      otherwise: no_rule
      because: the deflection from an analysis stands for all the load, so give either that or the load in service
  steps:
    I_sag: {means: where it sags most, apply: service_stiffness, with: {M_ser: M_sag}}
    I_hog: {means: where it hogs most, apply: service_stiffness, with: {M_ser: -M_hog}}
    I_ser:
      unit: mm^4
      means: second moment at the most stressed section, which is used all along
      least_of:
        sagging: {when: M_sag > 0, formula: I_sag}
        hogging: {when: M_hog > 0, formula: I_hog}
    delta:
      unit: mm
      means: deflection
      reading: The analysis takes the place of equations 11.50 to 11.52, which are for like spans under a uniform load.
      cases:
        bent:      {when: M_sag > 0 or M_hog > 0, formula: abs(EI_delta) / (E * I_ser)}
        unloaded:  {when: M_sag == 0 and M_hog == 0 and EI_delta == 0, formula: 0}
        no_moment: {when: otherwise, stop: not_checked, because: a span that deflects has a moment in service}
  examples:
    - given: {I_sag: 4e6 mm^4, I_hog: 3e6 mm^4}
      job: {service: {EI_deflection: 2 kNm^3, sagging_moment: 1 kNm, hogging_moment: 3 kNm}}
      expect: {delta: 3.2520 mm}
      from: &text model-computed as the deflection times E I, over E times the lesser second moment
    - given: {I_sag: 2e6 mm^4, I_hog: 3e6 mm^4}
      job: {service: {EI_deflection: -2 kNm^3, sagging_moment: 3 kNm, hogging_moment: 1 kNm}}
      expect: {delta: 4.8780 mm}
      from: *text
    - given: {I_sag: 4e6 mm^4, I_hog: 3e6 mm^4}
      job: {service: {EI_deflection: 2 kNm^3, sagging_moment: 1 kNm, hogging_moment: 0 kNm}}
      expect: {delta: 2.4390 mm}
      from: *text
    - given: {I_sag: 2e6 mm^4, I_hog: 3e6 mm^4}
      job: {service: {EI_deflection: 2 kNm^3, sagging_moment: 0 kNm, hogging_moment: 1 kNm}}
      expect: {delta: 3.2520 mm}
      from: *text
    - given: {I_sag: 4e6 mm^4, I_hog: 3e6 mm^4}
      job: {service: {EI_deflection: 0 kNm^3, sagging_moment: 0 kNm, hogging_moment: 0 kNm}}
      expect: {delta: 0 mm}
      from: *text
    - given: {I_sag: 4e6 mm^4, I_hog: 3e6 mm^4}
      job: {service: {EI_deflection: 2 kNm^3, sagging_moment: 0 kNm, hogging_moment: 0 kNm}}
      expect: {delta: not_checked}
      from: *text
    - job: {service: {EI_deflection: 2 kNm^3, sagging_moment: 1 kNm, hogging_moment: 0 kNm, other_load: 1 kN/m}}
      expect: {no_load: no_rule}
      from: the definition
