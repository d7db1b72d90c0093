# Elastic beams, which are the same under every code.

- clause: Mechanics
  name: uniform_load
  title: Elastic beam under a uniform load
  takes:
    support:   {means: how the member spans, choices: [simple, cantilever, two_span, continuous]}
    patterned: {is: flag, means: whether the load can lie on some spans only}
  steps:
    k:
      table: Beam theory
      by: support
      columns:
        k_sag:  {means: "greatest sagging moment, over w L^2"}
        k_hog:  {means: "greatest hogging moment, over w L^2"}
        k_all:  {means: "deflection with every span loaded, over w L^4 / E I"}
        k_some: {means: "deflection with alternate spans loaded, over w L^4 / E I"}
      rows:
        simple:     [simple,     0.125,  0,     0.0130208, 0.0130208]
        cantilever: [cantilever, 0,      0.5,   0.125,     0.125]
        two_span:   [two_span,   0.0957, 0.125, 0.005416,  0.009151]
        continuous: [continuous, 0.1013, 0.121, 0.006884,  0.009917]
    k_d:
      means: deflection coefficient
      cases:
        some_spans: {when: patterned, use: k.k_some}
        all_spans:  {when: not patterned, use: k.k_all}
  uses: {k_sag: k.k_sag, k_hog: k.k_hog}
  assumes:
    - when: given(member.support) and member.support == "cantilever"
      text: The cantilever is built in, so no rotation at its root adds to its deflection.
  notes: Any continuous spans are taken as equal, and their moments as the worst that any pattern of load gives.
  examples:
    - given: {support: simple, patterned: true}
      expect: {k_sag: 0.1250, k_hog: 0, k.k_all: 0.013021, k_d: 0.013021}
      from: &moments model-computed by the three-moment equation
    - given: {support: cantilever, patterned: true}
      expect: {k_sag: 0, k_hog: 0.5000, k.k_all: 0.1250, k_d: 0.1250}
      from: *moments
    - {given: {support: two_span, patterned: true}, expect: {k_sag: 0.0957, k_hog: 0.1250, k_d: 0.009151}, from: *moments}
    - {given: {support: two_span, patterned: false}, expect: {k_d: 0.005416}, from: *moments}
    - {given: {support: continuous, patterned: true}, expect: {k_sag: 0.1013, k_hog: 0.121, k_d: 0.009917}, from: *moments}
    - {given: {support: continuous, patterned: false}, expect: {k_d: 0.006884}, from: *moments}

# The program reads each of these steps by its name when it analyses a job's `beam`. A step can depend on the kind of
# section and on the job's blocks and words, but on none of its numbers.
- clause: Beams
  name: beam_analysis
  title: Choices in the analysis of a beam
  steps:
    K_segment: {means: effective length of a flange over the distance between the supports and rows that hold it, formula: 1.0}
    own_diagram:
      # A round tube cannot buckle sideways, so a segment's diagram would be taken for that of the whole strut.
      means: whether each segment is checked with its own moment diagram
      formula: geometry.family != "circular_tube"
    k_flexible: {means: least stiffness of a lap over that of one section, formula: 1.0}
    k_stiff:    {means: greatest stiffness of a lap over that of one section, formula: 2.0}
    nested:
      means: whether a lapped support is checked by the code's rule for nested zeds
      formula: given(nested_zed)
    sheeted:
      means: whether the lap and the sense of the load go to the code's rule for sheeted members
      formula: given(cladding)
    rows_counted:
      means: whether the rows of bridging go to the code's rules as restraints
      formula: given(cladding) or given(restraint)
    n_opposed: {means: "clear distance in depths, up to which an opposite force loads the web between two flanges", formula: 1.5}
    # Forces that spread at 45 degrees then meet by the middle of the web.
    n_shared:  {means: "clear distance in depths, below which forces of one sense bear on the web as one", formula: 1.0}
    one_flange_too:
      # A code can allow more between two flanges than on one. But a stiffener's rule may be for two flanges alone.
      means: whether the part of a force that no opposite one meets is checked on one flange
      formula: not (given(bearing_stiffener) and given(bearing.loading) and bearing.loading == "two_flange")
    loads_fastened:
      means: "whether bearing.fastened holds under a point load, as it does at a support"
      formula: false
    code_in_service:
      # Wet concrete is a dead load, which a code's combinations may leave out of a deflection.
      means: "whether deflection is limited in the code's combinations for service, where it has any"
      formula: not (given(service.use) and service.use == "formwork")
    without_dead_too:
      # Finishes are fixed to a beam that has already sagged, so that sag must not offset a movement the other way.
      means: whether each of the code's combinations for service is also tried without the dead load
      formula: true
    psi_dead:    {means: factor on dead load in service where no combination is listed, formula: 1.0}
    psi_imposed: {means: factor on imposed load in service where no combination is listed, formula: 1.0}
    psi_wind:    {means: factor on wind in service where no combination is listed, formula: 1.0}
    gamma_stiffness:
      means: factor on the dead load that lowers the stiffness in a combination which leaves it out
      formula: 1.0
  examples:
    - expect: {K_segment: 1.000, k_flexible: 1.000, k_stiff: 2.000, n_opposed: 1.500, n_shared: 1.000, psi_dead: 1.000,
               psi_imposed: 1.000, psi_wind: 1.000, gamma_stiffness: 1.000, own_diagram: true, nested: false, sheeted: false,
               rows_counted: false, one_flange_too: true, loads_fastened: false, code_in_service: true, without_dead_too: true}
      from: the definition
    - job: {section: {shape: circular_tube, diameter: 100, base_thickness: 3}, service: {use: formwork}}
      expect: {own_diagram: false, code_in_service: false}
      from: the definition
    - job: {cladding: {fixing: screwed}, nested_zed: {web_bolts: 2}, bearing_stiffener: {shape: plate}, bearing: {loading: two_flange}}
      expect: {sheeted: true, rows_counted: true, nested: true, one_flange_too: false}
      from: the definition
