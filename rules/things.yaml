# What a rule may name under `applies_to`: a thing, such as `footing`, or one of its parts, such as `footing.base`.
# Each is one of the subjects in facts/, which says what names it offers.
# `list` is where a design lists the thing, and `choices` are those that hold for every one of them.
# `related` are the other lists whose elements its values may rest on.

site:
  title: {es: Sitio, en: Site}
  subject: site
  parts: {profile: profile}

layer:
  title: {es: Estrato, en: Layer}
  subject: soil
  parts: {compression: compressible_layer}

building:
  title: {es: Construcción, en: Building}
  subject: building
  parts:
    loads: building_loads
    support: support
    digging: digging
    dug_level: dug_level
    movement: service
    foundation: service_case
    tilt: tilt
    wet_floor: wet_floor
    neighbour: neighbour
    junction: junction
    base_group: base_group

footing:
  title: {es: Zapata, en: Footing}
  list: footings
  subject: shallow
  choices: {kind: footing}
  parts:
    base: shallow_base
    deeper_layer: soft_layer
    settlement: settlement
    stiffness: stiffness
    interaction: interaction
    uplift: anchored
    sands: sands

mat:
  title: {es: Losa o cajón, en: Mat or box}
  list: mats
  related: [pile_groups]
  subject: shallow
  choices: {kind: mat}
  parts:
    base: shallow_base
    deeper_layer: soft_layer
    flotation: flotation
    settlement: settlement
    stiffness: stiffness
    interaction: interaction
    uplift: anchored
    sands: sands

pile_group:
  title: {es: Grupo de pilotes o pilas, en: Group of piles or piers}
  list: pile_groups
  subject: pile_group
  parts:
    combination: piled
    governing_pile: governing_pile
    heaviest_pile: heaviest_pile
    lifted_pile: lifted_pile
    block: pile_block
    stiffness: stiffness
    lateral_loads: lateral_loads
    bent_pile: bent_pile
    most_bent_pile: most_bent_pile
    movement: course
    deeper_layer: soft_layer
    settlement: settlement
    uplift: anchored
    sands: sands

tie_beam:
  title: {es: Trabe de liga, en: Tie beam}
  list: tie_beams
  related: [footings]
  subject: tie_beam

excavation:
  title: {es: Excavación, en: Excavation}
  list: excavations
  subject: excavation
  parts: {depth_passed: depth_passed, strut_while_digging: strut_while_digging}

pit:
  title: {es: Excavación completa y en cada etapa, en: "Excavation, whole and in each stage"}
  list: excavations
  subject: pit
  parts: {aquifer: aquifer, strut: strut, slip_circle: cut}

wall:
  title: {es: Muro de contención, en: Retaining wall}
  list: walls
  subject: wall
  choices: {kind: footing}
  parts:
    fill_layer: fill_soil
    thrust: wall_cases
    case: wall_case
    base: wall_base
    deeper_layer: soft_layer
    slip_circle: wall_slip

slope:
  title: {es: Talud, en: Slope}
  list: slopes
  subject: slope
  parts: {slip_circle: slope_trial}

fill:
  title: {es: Relleno compactado, en: Compacted fill}
  list: fills
  subject: fill
  parts: {proctor_point: proctor_point, field_test: field_test}
