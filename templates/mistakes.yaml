# The usual mistakes in a submitted calculation. When a claim disagrees, each is made in turn and the rule
# is applied again. This file is no part of any edition, and changes no verdict.
#
#   rules      the rules that it is tried on; all, if left out
#   formulas   `subject.name` of a definition, or `rule.name` of a rule's own formula: what replaces it
#   inputs     a field of the design, in every item of the lists along its path: the value that it takes
#   without    fields that are left out
#   each       it is tried once with each of these as {value}
#
# A `*` stands for any text. Other editions, and cases that do not govern, are always tried.

mistakes:
  - id: no_resistance_factor
    says: {es: se omitió el factor de resistencia FR, en: the resistance factor FR was left out}
    formulas: {"*.F_R*": 1, mat.flotation.F_W: 1, site.F_flotation: 1}

  - id: wrong_resistance_factor
    says: {es: "se usó FR = {value}", en: "FR = {value} was used"}
    formulas: {"*.F_R*": "{value}"}
    rules: [shallow.cohesive, shallow.frictional, shallow.soft_layer, piles.*]
    each: [0.35, 0.65, 0.7]

  - id: wrong_resistance_factor
    says: {es: "se usó FR = {value}", en: "FR = {value} was used"}
    formulas: {"*.F_R*": "{value}"}
    rules: [excavation.heave]
    each: [0.5, 0.7]

  - id: wrong_resistance_factor
    says: {es: "se usó FR = {value}", en: "FR = {value} was used"}
    formulas: {"*.F_R*": "{value}"}
    rules: [slope.*]
    each: [0.6, 0.7]

  - id: wrong_resistance_factor
    says: {es: "se usó FR = {value}", en: "FR = {value} was used"}
    formulas: {"*.F_R*": "{value}"}
    rules: [wall.*, shallow.sliding]
    each: [0.7, 0.9]

  - id: no_load_factor
    says: {es: no se aplicaron los factores de carga, en: the load factors were not applied}
    formulas: {"*.F_c": 1, "*.F_c_*": 1}

  - id: no_eccentricity
    says: {es: se ignoró la excentricidad de la carga, en: the load's eccentricity was ignored}
    rules: [shallow.*, piles.*, wall.base_shear]
    formulas: {footprint.e_x: 0 m, footprint.e_y: 0 m, wall_case.B_contact: B}
    inputs: {pile_groups.loads.*.Mx: 0, pile_groups.loads.*.My: 0}
    without: [pile_groups.load_height]

  - id: no_water
    says: {es: se ignoró el agua, en: the water was ignored}
    inputs: {site.water_table: none, walls.backfill.drained: yes}
    without:
      - site.piezometers
      - site.capillary_rise
      - excavations.relief
      - excavations.crack.water
      - walls.backfill.water_table
      - slopes.water_line
      - slopes.pore_pressure_ratio
      - slopes.crack.water

  - id: no_inclination
    says: {es: se omitió la reducción por inclinación de la carga, en: the reduction for the load's inclination was left out}
    rules: [shallow.*, piles.*]
    formulas: {footprint.f_i: 1}

  - id: no_self_weight
    says: {es: se omitió el peso del cimiento y de su relleno, en: the weight of the foundation and its fill was left out}
    rules: [shallow.*]
    formulas: {shallow.W_self: 0 kN}

  - id: no_drag
    says: {es: se ignoró la fricción negativa, en: negative friction was ignored}
    rules: [piles.*]
    formulas: {site.F_c_drag: 0}

  - id: no_surcharge
    says: {es: se ignoró la sobrecarga, en: the surcharge was ignored}
    rules: [excavation.*, wall.*]
    formulas: {excavation.q: 0 kPa}
    inputs: {walls.backfill.surcharge: 0}
    without: [walls.backfill.strip_loads]

# For each unit of the trail, those in which the claimed number may have been meant.
units:
  kPa: [t/m2, kPa, kg/cm2, kg/m2, MPa]
  kN: [t, kN, kg]
  kN/m: [t/m, kN/m, kg/m]
  kN-m: [t-m, kN-m, kg-m]
  kN-m/m: [t-m/m, kN-m/m, kg-m/m]
  m: [m, cm, mm]
  "": ["%", ""]
