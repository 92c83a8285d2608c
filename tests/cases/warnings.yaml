# Doubts and warnings about the soil and the site.
# Each limit has a case on it, which is silent, and one just beyond. The limits are those of rules/doubts/.
designs:
  clay:
    site: {zone: II, water_table: none, layers: [{bottom: 10 m, unit_weight: 1.7 t/m3, cohesion: 6 t/m2}]}
    building: {group: B}
  lake:
    site: {zone: II, water_table: none, layers: [{bottom: 10 m, unit_weight: 1.2 t/m3, cohesion: 2 t/m2}]}
    building: {group: B}
  sand:
    site: {zone: II, water_table: none, layers: [{bottom: 10 m, unit_weight: 1.9 t/m3, friction_angle: 35 deg}]}
    building: {group: B}
  footing in the lake:
    site: {zone: III, water_table: none, layers: [{bottom: 10 m, unit_weight: 1.2 t/m3, cohesion: 2 t/m2}]}
    building: {group: B}
    footings: [{id: Z, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, loads: {dead: {P: 20 t}}}]
  point piles:
    site:
      zone: III
      water_table: 2 m
      subsidence_rate: 5 cm/year
      layers:
        - {bottom: 20 m, unit_weight: 1.2 t/m3, cohesion: 0.5 t/m2}
        - {bottom: 24 m, unit_weight: 1.8 t/m3, friction_angle: 36 deg, relative_density: 90 %}
        - {bottom: 29 m, unit_weight: 1.3 t/m3, cohesion: 7 t/m2}
    building: {group: B}
    pile_groups:
      - {id: G, kind: point, section: square, size: 0.5 m, head: 2 m, tip: 21 m, positions: [{x: 0 m, y: 0 m}], loads: {dead: {P: 50 t}}}
  heavy building:
    site:
      zone: II
      water_table: none
      explorations: [{id: A, depth: 5 m}]
      layers: [{bottom: 30 m, unit_weight: 1.9 t/m3, friction_angle: 35 deg}]
    building: {group: B, area: 100 m2, perimeter: 40 m}
    mats: [{id: L, width: 10 m, length: 10 m, depth: 1 m, self_weight: included, loads: {dead: {P: 900 t}}}]

rules:
  soil.unit_weight:
    - {name: too light, change: {site.layers.1.unit_weight: 0.59 t/m3}, status: undetermined}
    - {name: the lightest, change: {site.layers.1.unit_weight: 0.6 t/m3}, status: silent}
    - {name: the heaviest, design: sand, change: {site.layers.1.unit_weight: 3 t/m3}, status: silent}
    - {name: too heavy, design: sand, change: {site.layers.1.unit_weight: 3.1 t/m3}, status: undetermined}
    - {name: the heaviest clay, change: {site.layers.1.unit_weight: 2.3 t/m3}, status: silent}
    - {name: too heavy for a clay, change: {site.layers.1.unit_weight: 2.31 t/m3}, status: undetermined}
    - {name: a clay of 15 t/m², change: {site.layers.1.unit_weight: 2.31 t/m3, site.layers.1.cohesion: 15 t/m2}, status: undetermined}
    - {name: stronger than clay, change: {site.layers.1.unit_weight: 2.31 t/m3, site.layers.1.cohesion: 15.1 t/m2}, status: silent}

  soil.lighter_than_water:
    - {name: as heavy as water, change: {site.layers.1.unit_weight: 1 t/m3, site.water_table: 2 m}, status: undetermined}
    - {name: heavier, change: {site.layers.1.unit_weight: 1.01 t/m3, site.water_table: 2 m}, status: silent}
    - {name: the lightest soil, change: {site.layers.1.unit_weight: 0.6 t/m3, site.water_table: 2 m}, status: undetermined}
    - {name: it ends at the water, change: {site.layers.1.unit_weight: 0.8 t/m3, site.water_table: 10 m}, status: silent}

  soil.cohesion:
    - {name: 50 t/m² with nothing else known, change: {site.layers.1.cohesion: 50 t/m2}, status: silent}
    - {name: more, change: {site.layers.1.cohesion: 51 t/m2}, status: undetermined, says: elastic_modulus}
    - {name: 100 t/m² in the hills, change: {site.zone: I, site.layers.1.cohesion: 100 t/m2}, status: silent}
    - {name: more in the hills, change: {site.zone: I, site.layers.1.cohesion: 101 t/m2}, status: undetermined}
    - {name: the hardest clay, change: {site.layers.1.uscs: CL, site.layers.1.cohesion: 30 t/m2}, status: silent}
    - {name: harder, change: {site.layers.1.uscs: CL, site.layers.1.cohesion: 31 t/m2}, status: undetermined, never_says: If it is cemented}
    - {name: "clay by its index, however stiff", change: {site.layers.1.compression_index: 0.2, site.layers.1.cohesion: 31 t/m2, site.layers.1.elastic_modulus: 9000 t/m2}, status: undetermined}
    - {name: clay by its compressibility, change: {site.layers.1.compressibility: 0.01 cm2/kg, site.layers.1.cohesion: 31 t/m2}, status: undetermined}
    - {name: a tuff with a modulus of 75 c, change: {site.layers.1.cohesion: 200 t/m2, site.layers.1.elastic_modulus: 15000 t/m2}, status: silent}
    - {name: too soft for its strength, change: {site.layers.1.cohesion: 40 t/m2, site.layers.1.elastic_modulus: 2990 t/m2}, status: undetermined, says: Its modulus is only}
    - {name: basalt, change: {site.layers.1.cohesion: 900 t/m2, site.layers.1.unit_weight: 2.1 t/m3}, status: silent}
    - {name: too light for rock, change: {site.layers.1.cohesion: 900 t/m2, site.layers.1.unit_weight: 2.09 t/m3}, status: undetermined}
    - {name: left to the doubt about lake clay, design: lake, change: {site.layers.1.cohesion: 200 t/m2}, status: silent}

  soil.low_cohesion:
    - {name: too weak, change: {site.layers.1.cohesion: 0.29 t/m2}, status: warns}
    - {name: the weakest, change: {site.layers.1.cohesion: 0.3 t/m2}, status: silent}
    - {name: a sand may have none, design: sand, change: {site.layers.1.behaviour: frictional, site.layers.1.cohesion: 0 t/m2}, status: silent}

  soil.strong_lake_clay:
    - {name: the strongest, design: lake, change: {site.layers.1.cohesion: 15 t/m2}, status: silent}
    - {name: too strong, design: lake, change: {site.layers.1.cohesion: 15.1 t/m2}, status: undetermined}
    - {name: typed as rock, design: lake, change: {site.layers.1.cohesion: 200 t/m2}, status: undetermined}
    - {name: not lake clay, change: {site.layers.1.cohesion: 16 t/m2}, status: silent}
    - {name: the softest clay at 8 t/m², design: lake, change: {site.layers.1.void_ratio: 5.1, site.layers.1.cohesion: 8 t/m2}, status: silent}
    - {name: "more, by its voids", design: lake, change: {site.layers.1.void_ratio: 5.1, site.layers.1.cohesion: 8.1 t/m2}, status: undetermined}
    - {name: not so open, design: lake, change: {site.layers.1.void_ratio: 5, site.layers.1.cohesion: 8.1 t/m2}, status: silent}
    - {name: "more, by its water", design: lake, change: {site.layers.1.water_content: 201 %, site.layers.1.cohesion: 8.1 t/m2}, status: undetermined}
    - {name: not so wet, design: lake, change: {site.layers.1.water_content: 200 %, site.layers.1.cohesion: 8.1 t/m2}, status: silent}
    - {name: "more, by its weight", design: lake, change: {site.water_table: 1 m, site.layers.1.unit_weight: 1.24 t/m3, site.layers.1.cohesion: 8.1 t/m2}, status: undetermined}
    - {name: not so light, design: lake, change: {site.water_table: 1 m, site.layers.1.unit_weight: 1.25 t/m3, site.layers.1.cohesion: 8.1 t/m2}, status: silent}
    - {name: 0.6 × 1.2 × 15, design: lake, change: {site.layers.1.void_ratio: 6, site.layers.1.bottom: 30 m, site.layers.1.cohesion: 10.8 t/m2}, status: silent}
    - {name: over that, design: lake, change: {site.layers.1.void_ratio: 6, site.layers.1.bottom: 30 m, site.layers.1.cohesion: 10.9 t/m2}, status: undetermined}
    - {name: never over 15 t/m², design: lake, change: {site.layers.1.void_ratio: 6, site.layers.1.bottom: 60 m, site.layers.1.cohesion: 15.1 t/m2}, status: undetermined}

  soil.unconfined_strength:
    - {name: one and a half times the half, change: {site.layers.1.unconfined_strength: 8 t/m2}, status: silent}
    - {name: more, change: {site.layers.1.unconfined_strength: 7.9 t/m2}, status: undetermined}

  soil.friction_angle:
    - {name: the highest, design: sand, change: {site.layers.1.friction_angle: 48 deg}, status: silent}
    - {name: too high, design: sand, change: {site.layers.1.friction_angle: 49 deg}, status: undetermined, says: It is 49}
    - {name: rock by its modulus, design: sand, change: {site.layers.1.friction_angle: 50 deg, site.layers.1.unit_weight: 2.4 t/m3, site.layers.1.elastic_modulus: 1 GPa}, status: silent}
    - {name: heavy gravel, design: sand, change: {site.layers.1.friction_angle: 50 deg, site.layers.1.unit_weight: 2.4 t/m3, site.layers.1.elastic_modulus: 0.99 GPa}, status: undetermined}
    - {name: rock by its cohesion, design: sand, change: {site.layers.1.friction_angle: 50 deg, site.layers.1.unit_weight: 2.4 t/m3, site.layers.1.behaviour: frictional, site.layers.1.cohesion: 31 t/m2}, status: silent}
    - {name: too weak for rock, design: sand, change: {site.layers.1.friction_angle: 50 deg, site.layers.1.unit_weight: 2.4 t/m3, site.layers.1.behaviour: frictional, site.layers.1.cohesion: 30 t/m2}, status: undetermined}
    - {name: lake clay at 5°, design: lake, change: {site.layers.1.undrained_friction_angle: 5 deg}, status: silent}
    - {name: more, design: lake, change: {site.layers.1.undrained_friction_angle: 5.1 deg}, status: undetermined, says: undrained}
    - {name: other clays may have more, change: {site.layers.1.undrained_friction_angle: 10 deg}, status: silent}

  soil.low_friction_angle:
    - {name: too low, design: sand, change: {site.layers.1.friction_angle: 14 deg}, status: warns}
    - {name: the lowest, design: sand, change: {site.layers.1.friction_angle: 15 deg}, status: silent}
    - {name: a clay may have little, change: {site.layers.1.behaviour: cohesive, site.layers.1.friction_angle: 5 deg}, status: silent}

  soil.loose_and_strong:
    - {name: loose and strong, design: sand, change: {site.layers.1.relative_density: 34 %, site.layers.1.friction_angle: 39 deg}, status: undetermined}
    - {name: not loose, design: sand, change: {site.layers.1.relative_density: 35 %, site.layers.1.friction_angle: 39 deg}, status: silent}
    - {name: not strong, design: sand, change: {site.layers.1.relative_density: 34 %, site.layers.1.friction_angle: 38 deg}, status: silent}

  soil.elastic_modulus:
    - {name: 2000 c, change: {site.layers.1.elastic_modulus: 12000 t/m2}, status: silent}
    - {name: over 2000 c, change: {site.layers.1.elastic_modulus: 12100 t/m2}, status: undetermined}
    - {name: a clay of 10 t/m², change: {site.layers.1.cohesion: 10 t/m2, site.layers.1.elastic_modulus: 30000 t/m2}, status: undetermined}
    - {name: a weak tuff, change: {site.layers.1.cohesion: 10.1 t/m2, site.layers.1.elastic_modulus: 30000 t/m2}, status: silent}
    - {name: cemented sand is no clay, design: sand, change: {site.layers.1.behaviour: frictional, site.layers.1.cohesion: 2 t/m2, site.layers.1.elastic_modulus: 9000 t/m2}, status: silent}
    - {name: 1000 c in lake clay, design: lake, change: {site.layers.1.elastic_modulus: 2000 t/m2}, status: silent}
    - {name: more in lake clay, design: lake, change: {site.layers.1.elastic_modulus: 2010 t/m2}, status: undetermined}
    - {name: the stiffest medium sand, design: sand, change: {site.layers.1.relative_density: 64 %, site.layers.1.elastic_modulus: 15000 t/m2}, status: silent}
    - {name: stiffer, design: sand, change: {site.layers.1.relative_density: 64 %, site.layers.1.elastic_modulus: 15100 t/m2}, status: undetermined}
    - {name: dense sand, design: sand, change: {site.layers.1.relative_density: 65 %, site.layers.1.elastic_modulus: 15100 t/m2}, status: silent}
    - {name: the stiffest soil, design: sand, change: {site.layers.1.elastic_modulus: 2 GPa}, status: silent}
    - {name: stiffer than soil, design: sand, change: {site.layers.1.elastic_modulus: 2.1 GPa}, status: undetermined}
    - {name: not cemented, change: {site.layers.1.cohesion: 30 t/m2, site.layers.1.elastic_modulus: 2.1 GPa}, status: undetermined}
    - {name: cemented, change: {site.layers.1.cohesion: 31 t/m2, site.layers.1.elastic_modulus: 2.1 GPa}, status: silent}
    - {name: the stiffest rock, design: sand, change: {site.layers.1.unit_weight: 2.7 t/m3, site.layers.1.elastic_modulus: 100 GPa}, status: silent}
    - {name: stiffer than rock, design: sand, change: {site.layers.1.unit_weight: 2.7 t/m3, site.layers.1.elastic_modulus: 101 GPa}, status: undetermined}

  soil.low_elastic_modulus:
    - {name: too soft, design: sand, change: {site.layers.1.elastic_modulus: 19 t/m2}, status: warns}
    - {name: the softest, design: sand, change: {site.layers.1.elastic_modulus: 20 t/m2}, status: silent}
    - {name: under 20 c, change: {site.layers.1.elastic_modulus: 119 t/m2}, status: warns}
    - {name: 20 c, change: {site.layers.1.elastic_modulus: 120 t/m2}, status: silent}

  soil.poisson:
    - {name: the highest, design: sand, change: {site.layers.1.poisson: 0.45}, status: silent}
    - {name: higher, design: sand, change: {site.layers.1.poisson: 0.46}, status: undetermined}
    - {name: clay is undrained, change: {site.layers.1.poisson: 0.5}, status: silent}

  soil.specific_gravity:
    - {name: too light, change: {site.layers.1.unit_weight: "", site.layers.1.void_ratio: 1, site.layers.1.saturation: 100 %, site.layers.1.specific_gravity: 1.79}, status: undetermined}
    - {name: the lightest, change: {site.layers.1.unit_weight: "", site.layers.1.void_ratio: 1, site.layers.1.saturation: 100 %, site.layers.1.specific_gravity: 1.8}, status: silent}
    - {name: the heaviest, change: {site.layers.1.unit_weight: "", site.layers.1.void_ratio: 1, site.layers.1.saturation: 100 %, site.layers.1.specific_gravity: 3.1}, status: silent}
    - {name: too heavy, change: {site.layers.1.unit_weight: "", site.layers.1.void_ratio: 1, site.layers.1.saturation: 100 %, site.layers.1.specific_gravity: 3.2}, status: undetermined}
    - {name: it gives the void ratio, change: {site.layers.1.water_content: 40 %, site.layers.1.compression_index: 0.3, site.layers.1.specific_gravity: 3.2}, status: undetermined}
    - {name: the void ratio is stated, change: {site.layers.1.void_ratio: 1, site.layers.1.compression_index: 0.3, site.layers.1.specific_gravity: 3.2}, status: silent}
    - {name: a density gives the weight, change: {site.layers.1.unit_weight: "", site.layers.1.density: 1.7 Mg/m3, site.layers.1.specific_gravity: 3.2}, status: silent}
    - {name: a dry weight gives it, change: {site.layers.1.unit_weight: "", site.layers.1.dry_unit_weight: 1.4 t/m3, site.layers.1.water_content: 20 %, site.layers.1.specific_gravity: 3.2}, status: silent}

  soil.unused_specific_gravity:
    - {name: nothing rests on it, change: {site.layers.1.specific_gravity: 3.2}, status: warns}
    - {name: a likely one, change: {site.layers.1.specific_gravity: 2.6}, status: silent}
    - {name: it gives the weight, change: {site.layers.1.unit_weight: "", site.layers.1.void_ratio: 1, site.layers.1.saturation: 100 %, site.layers.1.specific_gravity: 3.2}, status: silent}

  soil.voids:
    - {name: the most open, design: lake, change: {site.layers.1.void_ratio: 20}, status: silent}
    - {name: too open, design: lake, change: {site.layers.1.void_ratio: 21}, status: undetermined}
    - {name: two points over its porosity, change: {site.layers.1.compression_index: 0.3, site.layers.1.void_ratio: 3, site.layers.1.porosity: 73 %}, status: silent}
    - {name: more, change: {site.layers.1.compression_index: 0.3, site.layers.1.void_ratio: 3, site.layers.1.porosity: 72.9 %}, status: undetermined, says: porosity}
    - {name: no settlement rests on it, change: {site.layers.1.void_ratio: 3, site.layers.1.porosity: 70 %}, status: silent}
    - {name: 50 % is twenty points short, change: {site.layers.1.compression_index: 0.3, site.layers.1.void_ratio: 1, site.layers.1.specific_gravity: 2.5, site.layers.1.water_content: 20 %, site.layers.1.saturation: 70 %}, status: silent}
    - {name: further short, change: {site.layers.1.compression_index: 0.3, site.layers.1.void_ratio: 1, site.layers.1.specific_gravity: 2.5, site.layers.1.water_content: 20 %, site.layers.1.saturation: 71 %}, status: undetermined, says: saturation of 50}

  soil.odd_voids:
    - {name: too dense, change: {site.layers.1.void_ratio: 0.09}, status: warns}
    - {name: the densest, change: {site.layers.1.void_ratio: 0.1}, status: silent}
    - {name: basalt, change: {site.layers.1.void_ratio: 0.03, site.layers.1.unit_weight: 2.7 t/m3, site.layers.1.cohesion: 500 t/m2}, status: silent}
    - {name: the wettest, design: lake, change: {site.layers.1.water_content: 800 %}, status: silent}
    - {name: too wet, design: lake, change: {site.layers.1.water_content: 810 %}, status: warns}

  soil.porosity:
    - {name: two points off 50 %, change: {site.layers.1.void_ratio: 1, site.layers.1.porosity: 52 %}, status: silent}
    - {name: more, change: {site.layers.1.void_ratio: 1, site.layers.1.porosity: 52.1 %}, status: warns}
    - {name: over two points under, change: {site.layers.1.void_ratio: 1, site.layers.1.porosity: 47.9 %}, status: warns}

  soil.saturation:
    - {name: 110 %, change: {site.layers.1.void_ratio: 1, site.layers.1.specific_gravity: 2.5, site.layers.1.water_content: 44 %}, status: silent}
    - {name: more, change: {site.layers.1.void_ratio: 1, site.layers.1.specific_gravity: 2.5, site.layers.1.water_content: 45 %}, status: warns}
    - {name: 100 % is twenty points off, change: {site.layers.1.void_ratio: 1, site.layers.1.specific_gravity: 2.5, site.layers.1.water_content: 40 %, site.layers.1.saturation: 80 %}, status: silent}
    - {name: further off, change: {site.layers.1.void_ratio: 1, site.layers.1.specific_gravity: 2.5, site.layers.1.water_content: 40 %, site.layers.1.saturation: 79 %}, status: warns}
    - {name: 110 % with solids of 2, change: {site.layers.1.void_ratio: 1, site.layers.1.water_content: 55 %}, status: silent}
    - {name: more with solids of 2, change: {site.layers.1.void_ratio: 1, site.layers.1.water_content: 56 %}, status: warns}
    - {name: light solids would just fit, change: {site.layers.1.void_ratio: 1, site.layers.1.water_content: 50 %, site.layers.1.saturation: 70 %}, status: silent}
    - {name: 0.88 × 2.5 / 2 = 110 %, change: {site.layers.1.void_ratio: 2, site.layers.1.specific_gravity: 2.5, site.layers.1.water_content: 88 %}, status: silent}
    - {name: 1.1 × 2 / 2 = 110 %, change: {site.layers.1.void_ratio: 2, site.layers.1.water_content: 110 %}, status: silent}
    - {name: 50 % is over twenty points short, change: {site.layers.1.void_ratio: 1, site.layers.1.specific_gravity: 2.5, site.layers.1.water_content: 20 %, site.layers.1.saturation: 71 %}, status: warns}

  soil.phases:
    - {name: 1.1 × 3.5 / 2, change: {site.layers.1.void_ratio: 1, site.layers.1.specific_gravity: 2.5, site.layers.1.unit_weight: 1.925 t/m3}, status: silent}
    - {name: heavier than its voids allow, change: {site.layers.1.void_ratio: 1, site.layers.1.specific_gravity: 2.5, site.layers.1.unit_weight: 1.93 t/m3}, status: undetermined}
    - {name: 1.1 × 3.1 × 2 / 4.1 = 1.6634, change: {site.layers.1.water_content: 100 %, site.layers.1.unit_weight: 1.66 t/m3}, status: silent}
    - {name: heavier than its water allows, change: {site.layers.1.water_content: 100 %, site.layers.1.unit_weight: 1.67 t/m3}, status: undetermined}
    - {name: 0.9 × 2.5 × 1.2 / 2, change: {site.layers.1.void_ratio: 1, site.layers.1.specific_gravity: 2.5, site.layers.1.water_content: 20 %, site.layers.1.unit_weight: 1.35 t/m3}, status: silent}
    - {name: lighter than its phases, change: {site.layers.1.void_ratio: 1, site.layers.1.specific_gravity: 2.5, site.layers.1.water_content: 20 %, site.layers.1.unit_weight: 1.34 t/m3}, status: undetermined}
    - {name: the voids set the limit when the water is given too, change: {site.layers.1.void_ratio: 1, site.layers.1.specific_gravity: 2.5, site.layers.1.water_content: 40 %, site.layers.1.unit_weight: 1.93 t/m3}, status: undetermined}
    - {name: 1.1 × 2.5 with only the solids known, change: {site.layers.1.specific_gravity: 2.5, site.layers.1.unit_weight: 2.75 t/m3}, status: silent}
    - {name: 0.9 of its dry weight, design: sand, change: {site.layers.1.dry_unit_weight: 2 t/m3, site.layers.1.unit_weight: 1.8 t/m3}, status: silent}
    - {name: less, design: sand, change: {site.layers.1.dry_unit_weight: 2 t/m3, site.layers.1.unit_weight: 1.79 t/m3}, status: undetermined, says: dry weight is 2}
    - {name: 1.1 × 1.5 × 1.2, design: sand, change: {site.layers.1.dry_unit_weight: 1.5 t/m3, site.layers.1.water_content: 20 %, site.layers.1.unit_weight: 1.98 t/m3}, status: silent}
    - {name: over that, design: sand, change: {site.layers.1.dry_unit_weight: 1.5 t/m3, site.layers.1.water_content: 20 %, site.layers.1.unit_weight: 1.99 t/m3}, status: undetermined}

  soil.dry_weight:
    - {name: as heavy as when dry, design: sand, change: {site.layers.1.dry_unit_weight: 1.9 t/m3}, status: silent}
    - {name: lighter than when dry, design: sand, change: {site.layers.1.dry_unit_weight: 1.91 t/m3}, status: warns}
    - {name: 1.05 × 1.5 × 1.2, design: sand, change: {site.layers.1.dry_unit_weight: 1.5 t/m3, site.layers.1.water_content: 20 %, site.layers.1.unit_weight: 1.89 t/m3}, status: silent}
    - {name: heavier than its dry weight and water, design: sand, change: {site.layers.1.dry_unit_weight: 1.5 t/m3, site.layers.1.water_content: 20 %, site.layers.1.unit_weight: 1.895 t/m3}, status: warns}
    - {name: under 0.95 × 1.5 × 1.2, design: sand, change: {site.layers.1.dry_unit_weight: 1.5 t/m3, site.layers.1.water_content: 20 %, site.layers.1.unit_weight: 1.7 t/m3}, status: warns}

  soil.compression_index:
    - {name: under 0.15 e, design: lake, change: {site.layers.1.void_ratio: 6, site.layers.1.compression_index: 0.89}, status: undetermined}
    - {name: 0.15 e, design: lake, change: {site.layers.1.void_ratio: 6, site.layers.1.compression_index: 0.9}, status: silent}
    - {name: under 0.03 e in another clay, change: {site.layers.1.void_ratio: 2, site.layers.1.compression_index: 0.059}, status: undetermined}
    - {name: 0.03 e, change: {site.layers.1.void_ratio: 2, site.layers.1.compression_index: 0.06}, status: silent}

  soil.high_compression_index:
    - {name: 1 + e, design: lake, change: {site.layers.1.void_ratio: 6, site.layers.1.compression_index: 7}, status: silent}
    - {name: over 1 + e, design: lake, change: {site.layers.1.void_ratio: 6, site.layers.1.compression_index: 7.05}, status: warns}

  soil.recompression_index:
    - {name: equal, design: lake, change: {site.layers.1.compression_index: 4, site.layers.1.recompression_index: 4}, status: silent}
    - {name: swapped, design: lake, change: {site.layers.1.compression_index: 0.3, site.layers.1.recompression_index: 4}, status: undetermined}
    - {name: a fiftieth, design: lake, change: {site.layers.1.compression_index: 4, site.layers.1.recompression_index: 0.08}, status: silent}
    - {name: less, design: lake, change: {site.layers.1.compression_index: 4, site.layers.1.recompression_index: 0.079}, status: undetermined}
    - {name: other clays may have less, change: {site.layers.1.compression_index: 0.4, site.layers.1.recompression_index: 0.001}, status: silent}

  soil.preconsolidation:
    - {name: 5 × 6, design: lake, change: {site.layers.1.preconsolidation: 30 t/m2}, status: silent}
    - {name: over 5 × 6, design: lake, change: {site.layers.1.preconsolidation: 31 t/m2}, status: undetermined}
    - {name: the same as a ratio, design: lake, change: {site.layers.1.ocr: 5}, status: silent}
    - {name: over it as a ratio, design: lake, change: {site.layers.1.ocr: 5.1}, status: undetermined, says: is 30.6}
    - {name: a crust may have 20 t/m², design: lake, change: {site.layers.1.bottom: 2 m, site.layers.1.preconsolidation: 20 t/m2}, status: silent}
    - {name: but no more, design: lake, change: {site.layers.1.bottom: 2 m, site.layers.1.preconsolidation: 21 t/m2}, status: undetermined}
    - {name: the softest clay at 15 t/m², design: lake, change: {site.layers.1.void_ratio: 6, site.layers.1.bottom: 4 m, site.layers.1.preconsolidation: 15 t/m2}, status: silent}
    - {name: over 15 t/m², design: lake, change: {site.layers.1.void_ratio: 6, site.layers.1.bottom: 4 m, site.layers.1.preconsolidation: 15.1 t/m2}, status: undetermined}
    - {name: 2.5 × 12, design: lake, change: {site.layers.1.void_ratio: 6, site.layers.1.bottom: 20 m, site.layers.1.cohesion: 5 t/m2, site.layers.1.ocr: 2.5}, status: silent}
    - {name: over 2.5 × 12, design: lake, change: {site.layers.1.void_ratio: 6, site.layers.1.bottom: 20 m, site.layers.1.cohesion: 5 t/m2, site.layers.1.ocr: 2.6}, status: undetermined}
    - {name: 8 × 3, design: lake, change: {site.layers.1.void_ratio: 6, site.layers.1.bottom: 20 m, site.layers.1.cohesion: 3 t/m2, site.layers.1.ocr: 2}, status: silent}
    - {name: over 8 × 3, design: lake, change: {site.layers.1.void_ratio: 6, site.layers.1.bottom: 20 m, site.layers.1.cohesion: 3 t/m2, site.layers.1.ocr: 2.1}, status: undetermined}
    - {name: 1.5 × 12, design: lake, change: {site.layers.1.void_ratio: 6, site.layers.1.bottom: 20 m, site.layers.1.ocr: 1.5}, status: silent}
    - {name: over 1.5 × 12, design: lake, change: {site.layers.1.void_ratio: 6, site.layers.1.bottom: 20 m, site.layers.1.ocr: 1.6}, status: undetermined}
    - {name: another clay at 20 c, change: {site.layers.1.preconsolidation: 120 t/m2}, status: silent}
    - {name: over 20 c, change: {site.layers.1.preconsolidation: 121 t/m2}, status: undetermined}
    - {name: a weak clay at 5 × 8.5, change: {site.layers.1.cohesion: 2 t/m2, site.layers.1.ocr: 5}, status: silent}
    - {name: over 5 × 8.5, change: {site.layers.1.cohesion: 2 t/m2, site.layers.1.ocr: 5.1}, status: undetermined}
    - {name: a tuff may have any, change: {site.layers.1.cohesion: 16 t/m2, site.layers.1.ocr: 90}, status: silent}

  soil.low_preconsolidation:
    - {name: under 0.7 × 6, design: lake, change: {site.layers.1.preconsolidation: 4.1 t/m2}, status: warns}
    - {name: 0.7 × 6, design: lake, change: {site.layers.1.preconsolidation: 4.2 t/m2}, status: silent}

  soil.compressibility:
    - {name: too stiff, design: lake, change: {site.layers.1.compressibility: 0.0049 cm2/kg}, status: undetermined}
    - {name: the stiffest, design: lake, change: {site.layers.1.compressibility: 0.005 cm2/kg}, status: silent}
    - {name: too stiff for the softest clay, design: lake, change: {site.layers.1.void_ratio: 6, site.layers.1.compressibility: 0.0099 cm2/kg}, status: undetermined}
    - {name: the stiffest of those, design: lake, change: {site.layers.1.void_ratio: 6, site.layers.1.compressibility: 0.01 cm2/kg}, status: silent}
    - {name: too stiff on unloading, design: lake, change: {site.layers.1.rebound_compressibility: 0.00099 cm2/kg}, status: undetermined, says: On unloading}
    - {name: the stiffest on unloading, design: lake, change: {site.layers.1.rebound_compressibility: 0.001 cm2/kg}, status: silent}
    - {name: other clays may be stiffer, change: {site.layers.1.compressibility: 0.001 cm2/kg}, status: silent}

  soil.high_compressibility:
    - {name: the softest, design: lake, change: {site.layers.1.compressibility: 5 cm2/kg}, status: silent}
    - {name: too soft, design: lake, change: {site.layers.1.compressibility: 5.1 cm2/kg}, status: warns}

  soil.permeable_clay:
    - {name: lake clay, design: lake, change: {site.layers.1.permeable: yes}, status: undetermined}
    - {name: said not to be, design: lake, change: {site.layers.1.permeable: no}, status: silent}
    - {name: a silt, change: {site.layers.1.permeable: yes}, status: silent}

  soil.consolidation_coefficient:
    - {name: too slow, change: {site.layers.1.consolidation_coefficient: 0.0000049 cm2/s}, status: undetermined}
    - {name: the slowest, change: {site.layers.1.consolidation_coefficient: 0.000005 cm2/s}, status: silent}
    - {name: the fastest, change: {site.layers.1.consolidation_coefficient: 0.5 cm2/s}, status: silent}
    - {name: too fast, change: {site.layers.1.consolidation_coefficient: 0.51 cm2/s}, status: undetermined}

  soil.limits:
    - {name: equal limits, change: {site.layers.1.liquid_limit: 30 %, site.layers.1.plastic_limit: 30 %}, status: silent}
    - {name: swapped limits, change: {site.layers.1.liquid_limit: 30 %, site.layers.1.plastic_limit: 31 %}, status: warns}
    - {name: on the U-line at 0.9 (58 − 8), change: {site.layers.1.liquid_limit: 58 %, site.layers.1.plasticity_index: 45 %}, status: silent}
    - {name: above it, change: {site.layers.1.liquid_limit: 58 %, site.layers.1.plasticity_index: 46 %}, status: warns}
    - {name: an index two points off, change: {site.layers.1.liquid_limit: 60 %, site.layers.1.plastic_limit: 30 %, site.layers.1.plasticity_index: 32 %}, status: silent}
    - {name: further off, change: {site.layers.1.liquid_limit: 60 %, site.layers.1.plastic_limit: 30 %, site.layers.1.plasticity_index: 32.1 %}, status: warns}

  soil.liquidity:
    - {name: twice the limit, design: lake, change: {site.layers.1.liquid_limit: 100 %, site.layers.1.water_content: 200 %}, status: silent}
    - {name: more, design: lake, change: {site.layers.1.liquid_limit: 100 %, site.layers.1.water_content: 205 %}, status: warns}
    - {name: twice a higher limit, design: lake, change: {site.layers.1.liquid_limit: 200 %, site.layers.1.water_content: 400 %}, status: silent}

  soil.shares:
    - {name: 102 %, design: sand, change: {site.layers.1.gravel: 10 %, site.layers.1.sand: 80 %, site.layers.1.fines: 12 %}, status: silent}
    - {name: more, design: sand, change: {site.layers.1.gravel: 10 %, site.layers.1.sand: 80 %, site.layers.1.fines: 12.1 %}, status: warns}
    - {name: the fines are the rest, design: sand, change: {site.layers.1.gravel: 10 %, site.layers.1.sand: 80 %}, status: silent}
    - {name: the gravel is the rest, design: sand, change: {site.layers.1.sand: 80 %, site.layers.1.fines: 10 %}, status: silent}
    - {name: five points off the curve, design: sand, change: {site.layers.1.gravel: 15 %, site.layers.1.fines: 25 %, site.layers.1.grading: [{size: 4.75 mm, passing: 90 %}, {size: 0.075 mm, passing: 20 %}]}, status: silent}
    - {name: gravel further off, design: sand, change: {site.layers.1.gravel: 15.2 %, site.layers.1.grading: [{size: 4.75 mm, passing: 90 %}, {size: 0.075 mm, passing: 20 %}]}, status: warns}
    - {name: fines further off, design: sand, change: {site.layers.1.fines: 25.2 %, site.layers.1.grading: [{size: 4.75 mm, passing: 90 %}, {size: 0.075 mm, passing: 20 %}]}, status: warns}
    - {name: under 98 %, design: sand, change: {site.layers.1.gravel: 10 %, site.layers.1.sand: 80 %, site.layers.1.fines: 7.9 %}, status: warns}
    - {name: fewer fines than the curve, design: sand, change: {site.layers.1.fines: 14 %, site.layers.1.grading: [{size: 4.75 mm, passing: 90 %}, {size: 0.075 mm, passing: 20 %}]}, status: warns}
    - {name: less gravel than the curve, design: sand, change: {site.layers.1.gravel: 4 %, site.layers.1.grading: [{size: 4.75 mm, passing: 90 %}, {size: 0.075 mm, passing: 20 %}]}, status: warns}

  soil.symbol:
    - {name: as stated, change: {site.layers.1.uscs: CH, site.layers.1.liquid_limit: 60 %, site.layers.1.plastic_limit: 25 %}, status: silent}
    - {name: under the A-line, change: {site.layers.1.uscs: CH, site.layers.1.liquid_limit: 60 %, site.layers.1.plastic_limit: 45 %}, status: warns}
    - {name: the data cannot tell an organic soil, change: {site.layers.1.uscs: OH, site.layers.1.liquid_limit: 60 %, site.layers.1.plastic_limit: 45 %}, status: silent}

  soil.behaviour:
    - {name: a cohesive clay, change: {site.layers.1.uscs: CL}, status: silent}
    - {name: a cohesive clean sand, change: {site.layers.1.uscs: SP}, status: undetermined}
    - {name: light and soft in unconfined compression, design: sand, change: &soft_sand {site.layers.1.behaviour: frictional, site.layers.1.unconfined_strength: 14.9 t/m2, site.layers.1.unit_weight: 1.59 t/m3}, status: undetermined, says: are a clay's}
    - {name: "boundary, stronger", design: sand, change: {<<: *soft_sand, site.layers.1.unconfined_strength: 15 t/m2}, status: silent}
    - {name: "boundary, heavier", design: sand, change: {<<: *soft_sand, site.layers.1.unit_weight: 1.6 t/m3}, status: silent}
    - {name: a frictional sand, design: sand, change: {site.layers.1.uscs: SP}, status: silent}
    - {name: a frictional clay, design: sand, change: {site.layers.1.uscs: CL, site.layers.1.unconfined_strength: 20 t/m2, site.layers.1.behaviour: frictional}, status: undetermined, never_says: [it is lake clay, are a clay's]}
    - {name: lake clay given a friction angle, design: sand, change: {site.layers.1.water_content: 300 %}, status: undetermined, says: it is lake clay}
    - {name: light and under water, design: sand, change: {site.layers.1.unit_weight: 1.3 t/m3, site.water_table: 4.9 m}, status: undetermined}
    - {name: half of it is dry, design: sand, change: {site.layers.1.unit_weight: 1.3 t/m3, site.water_table: 5 m}, status: silent}
    - {name: half of a deeper layer is dry, design: sand, change: {site.water_table: 12 m, site.layers.2: {bottom: 14 m, unit_weight: 1.3 t/m3, friction_angle: 35 deg}}, status: silent}
    - {name: over half of it is not, design: sand, change: {site.water_table: 11.9 m, site.layers.2: {bottom: 14 m, unit_weight: 1.3 t/m3, friction_angle: 35 deg}}, status: undetermined}
    - {name: open pumice in the hills, design: sand, change: {site.zone: I, site.layers.1.unit_weight: 0.9 t/m3, site.layers.1.void_ratio: 4}, status: silent}
    - {name: too open for pumice, design: sand, change: {site.zone: I, site.layers.1.void_ratio: 4.1}, status: undetermined}
    - {name: not in the hills, design: sand, change: {site.layers.1.void_ratio: 2.6}, status: undetermined}
    - {name: a cohesive lake clay, design: lake, status: silent}

  site.zone:
    - {name: 3 m in zone I, design: lake, change: {site.zone: I, site.layers.1.bottom: 3 m}, status: silent}
    - {name: more in zone I, design: lake, change: {site.zone: I, site.layers.1.bottom: 3.1 m}, status: undetermined}
    - {name: 20 m in zone II, design: lake, change: {site.layers.1.bottom: 20 m}, status: silent}
    - {name: more in zone II, design: lake, change: {site.layers.1.bottom: 21 m}, status: undetermined}
    - {name: lake clay by its weight, change: {site.zone: I, site.layers.1.unit_weight: 1.39 t/m3}, status: undetermined}
    - {name: too heavy for it, change: {site.zone: I, site.layers.1.unit_weight: 1.4 t/m3}, status: silent}
    - {name: the lightest soil, change: {site.zone: I, site.layers.1.unit_weight: 0.6 t/m3}, status: undetermined}
    - {name: lake clay by its voids, change: {site.zone: I, site.layers.1.void_ratio: 2.6}, status: undetermined}
    - {name: lake clay by its water, change: {site.zone: I, site.layers.1.water_content: 101 %}, status: undetermined}
    - {name: too dense and dry for it, change: {site.zone: I, site.layers.1.void_ratio: 2.5, site.layers.1.water_content: 100 %}, status: silent}
    - {name: a light sand is not, design: sand, change: {site.zone: I, site.layers.1.unit_weight: 1.2 t/m3}, status: silent}
    - {name: 3 m under a crust, change: {site.zone: I, site.layers.1.bottom: 2 m, site.layers.2: {bottom: 5 m, unit_weight: 1.2 t/m3, cohesion: 2 t/m2}}, status: silent}
    - {name: 10 m that lie deep, change: {site.layers.1.bottom: 16 m, site.layers.2: {bottom: 26 m, unit_weight: 1.2 t/m3, cohesion: 2 t/m2}}, status: silent}
    - {name: over 10 m that lie deep, change: {site.layers.1.bottom: 15.9 m, site.layers.2: {bottom: 26 m, unit_weight: 1.2 t/m3, cohesion: 2 t/m2}}, status: undetermined, says: down to 26}
    - {name: down to 25 m, change: {site.layers.1.bottom: 10 m, site.layers.2: {bottom: 25 m, unit_weight: 1.2 t/m3, cohesion: 2 t/m2}}, status: silent}
    - {name: the lake zone, design: lake, change: {site.zone: III, site.layers.1.bottom: 40 m}, status: silent}
    - {name: a dry crust, design: lake, change: {site.zone: I, site.layers.1.water_content: 60 %}, status: silent}
    - {name: a dry crust by its voids, design: lake, change: {site.zone: I, site.layers.1.void_ratio: 2}, status: silent}
    - {name: no crust lies under water, design: lake, change: {site.zone: I, site.layers.1.water_content: 60 %, site.water_table: 1 m}, status: undetermined}
    - {name: a light tuff, design: lake, change: {site.zone: I, site.layers.1.elastic_modulus: 3000 t/m2}, status: silent}
    - {name: too soft for tuff, design: lake, change: {site.zone: I, site.layers.1.elastic_modulus: 2990 t/m2}, status: undetermined}
    - {name: a layer with no data silences nothing, design: lake, change: {site.zone: I, site.layers.2: {bottom: 20 m}}, status: undetermined}

  site.zone_too_firm:
    - {name: some in zone I, design: lake, change: {site.zone: I, site.layers.1.bottom: 3 m}, status: warns}
    - {name: left to the doubt, design: lake, change: {site.zone: I}, status: silent}
    - {name: none in zone I, change: {site.zone: I}, status: silent}
    - {name: down to 20 m in zone II, change: {site.layers.1.bottom: 15 m, site.layers.2: {bottom: 20 m, unit_weight: 1.2 t/m3, cohesion: 2 t/m2}}, status: silent}
    - {name: deeper, change: {site.layers.1.bottom: 15 m, site.layers.2: {bottom: 20.1 m, unit_weight: 1.2 t/m3, cohesion: 2 t/m2}}, status: warns}

  site.zone_too_soft:
    - {name: sand on a firm base, design: sand, change: {site.zone: III, site.firm_base: yes}, status: undetermined}
    - {name: 15 m of sand, design: sand, change: {site.zone: III, site.layers.1.bottom: 15 m}, status: undetermined}
    - {name: the clay may lie deeper, design: sand, change: {site.zone: III, site.layers.1.bottom: 14 m}, status: silent}
    - {name: lake clay, design: lake, change: {site.zone: III, site.firm_base: yes}, status: silent}
    - {name: dry and very dense in zone II, design: sand, change: {site.layers.1.relative_density: 85 %}, status: undetermined, says: as in the hills}
    - {name: less dense, design: sand, change: {site.layers.1.relative_density: 84 %}, status: silent}
    - {name: cemented, design: sand, change: {site.layers.1.behaviour: frictional, site.layers.1.cohesion: 0.05 t/m2}, status: undetermined}
    - {name: no cement, design: sand, change: {site.layers.1.behaviour: frictional, site.layers.1.cohesion: 0 t/m2}, status: silent}
    - {name: in zone I, design: sand, change: {site.layers.1.relative_density: 85 %, site.zone: I}, status: silent}
    - {name: water at 10 m, design: sand, change: {site.layers.1.relative_density: 85 %, site.water_table: 10 m}, status: silent}
    - {name: deeper water, design: sand, change: {site.layers.1.relative_density: 85 %, site.water_table: 10.1 m}, status: undetermined}
    - {name: half of it is hard, design: sand, change: {site.layers.1.behaviour: frictional, site.layers.1.cohesion: 0 t/m2, site.layers.1.relative_density: 50 %, site.layers.1.bottom: 4 m, site.layers.2: {bottom: 8 m, unit_weight: 1.9 t/m3, friction_angle: 38 deg, relative_density: 90 %}}, status: silent}
    - {name: over half, design: sand, change: {site.layers.1.bottom: 3.9 m, site.layers.2: {bottom: 8 m, unit_weight: 1.9 t/m3, friction_angle: 38 deg, relative_density: 90 %}}, status: undetermined}
    - {name: a bed of lake clay typed as sand, design: sand, change: {site.layers.1.relative_density: 85 %, site.layers.2: {bottom: 11 m, unit_weight: 1.2 t/m3, friction_angle: 30 deg, void_ratio: 7}}, status: silent}
    - {name: a bed of clay, design: sand, change: {site.layers.1.relative_density: 85 %, site.layers.2: {bottom: 11 m, unit_weight: 1.6 t/m3, cohesion: 6 t/m2}}, status: silent}

  site.unexplored_depth:
    - {name: explored to the bottom, design: sand, change: {site.explorations: [{id: A, depth: 3 m}, {id: B, depth: 10 m}]}, status: silent}
    - {name: not quite, design: sand, change: {site.explorations: [{id: A, depth: 3 m}, {id: B, depth: 9 m}]}, status: warns}

  shallow.lake_pressure:
    - {name: 5 t/m², design: footing in the lake, status: silent}
    - {name: more, design: footing in the lake, change: {footings.1.loads.dead.P: 21 t}, status: warns}
    - {name: more in zone II, design: footing in the lake, change: {footings.1.loads.dead.P: 21 t, site.zone: II}, status: silent}

  site.firm_base:
    - {name: under 20 m in the lake, design: lake, change: {site.zone: III, site.firm_base: yes, site.layers.1.bottom: 19.9 m}, status: undetermined, says: more than 20 m down}
    - {name: 20 m, design: lake, change: {site.zone: III, site.firm_base: yes, site.layers.1.bottom: 20 m}, status: silent}
    - {name: none is stated, design: lake, change: {site.zone: III}, status: silent}
    - {name: zone II, design: lake, change: {site.firm_base: yes}, status: silent}
    - {name: 4 × 5 cm × 50 is all of its clay, design: lake, change: {site.firm_base: yes, site.subsidence_rate: 5 cm/year}, status: silent}
    - {name: "boundary, 1 cm a year from under 4 m of firm clay", change: &crust {site.firm_base: yes, site.subsidence_rate: 1 cm/year, site.layers.1.bottom: 3.9 m}, status: undetermined}
    - {name: slower, change: {<<: *crust, site.subsidence_rate: 0.99 cm/year}, status: silent}
    - {name: "boundary, 8 × 1 cm × 50", change: {<<: *crust, site.layers.1.bottom: 4 m}, status: silent}
    - {name: it sinks further, design: lake, change: {site.firm_base: yes, site.subsidence_rate: 5.1 cm/year}, status: undetermined, says: cannot come out of 10 m}
    - {name: deep strata may give 3 cm a year, design: lake, change: {site.firm_base: yes, site.layers.1.bottom: 2 m, site.subsidence_rate: 3 cm/year}, status: silent}
    - {name: but no more, design: lake, change: {site.firm_base: yes, site.layers.1.bottom: 2 m, site.subsidence_rate: 3.1 cm/year}, status: undetermined}

  site.water_table:
    - {name: none in the lake, design: lake, change: {site.zone: III}, status: undetermined, says: there is none}
    - {name: at 6 m, design: lake, change: {site.zone: III, site.water_table: 6 m}, status: silent}
    - {name: deeper, design: lake, change: {site.zone: III, site.water_table: 6.1 m}, status: undetermined, says: puts it at 6.1 m}
    - {name: none in zone II, design: lake, status: silent}

  site.piezometers:
    - {name: hydrostatic, design: point piles, status: silent}
    - {name: "half of it, 8 m under the water", design: point piles, change: {site.piezometers: [{depth: 18 m, pressure: 8 t/m2}]}, status: silent}
    - {name: less, design: point piles, change: {site.piezometers: [{depth: 18 m, pressure: 7.9 t/m2}]}, status: undetermined, says: give 3.95 t/m²}
    - {name: in zone II, design: point piles, change: {site.zone: II, site.piezometers: [{depth: 18 m, pressure: 0 t/m2}]}, status: silent}

  # The clay's 0.5 t/m² is under 0.33 p′ all along: the drag is 0.5 × 2 m × 18 m = 18 t. Of 25 m of clay, 20 lie above the tips.
  site.nil_subsidence:
    - {name: 1 cm a year in the lake, design: point piles, change: {site.subsidence_rate: 1 cm/year}, status: silent}
    - {name: less, design: point piles, change: {site.subsidence_rate: 0.99 cm/year}, status: undetermined, says: sinks at least}
    - {name: "none is stated, and it is asked for where it counts", design: point piles, change: {site.subsidence_rate: ""}, status: silent}
    - {name: nil over 2 t/m² of depletion, design: point piles, change: {site.zone: II, site.subsidence_rate: 0, site.piezometers: [{depth: 22 m, pressure: 18 t/m2}]}, status: silent}
    - {name: nil with no piezometers, design: point piles, change: &nil {site.zone: II, site.subsidence_rate: 0}, status: undetermined, says: no piezometers}
    - {name: and no point piles, design: point piles, change: {<<: *nil, pile_groups: ""}, status: silent}
    - {name: or no water, design: point piles, change: {<<: *nil, site.water_table: none}, status: silent}
    - {name: "boundary, 5 m of lake clay", design: point piles, change: {<<: *nil, site.layers.1.unit_weight: 1.7 t/m3}, status: silent}
    - {name: a little more, design: point piles, change: {<<: *nil, site.layers.1.unit_weight: 1.7 t/m3, site.layers.3.bottom: 29.1 m}, status: undetermined}
    - {name: nil over more, design: point piles, change: {site.zone: II, site.subsidence_rate: 0, site.piezometers: [{depth: 22 m, pressure: 17.9 t/m2}]}, status: undetermined, says: read 2.1 t/m²}
    - {name: almost nil, design: point piles, change: {site.zone: II, site.subsidence_rate: 0.09 cm/year, site.piezometers: [{depth: 22 m, pressure: 10 t/m2}]}, status: undetermined}
    - {name: slow, design: point piles, change: {site.zone: II, site.subsidence_rate: 0.1 cm/year, site.piezometers: [{depth: 22 m, pressure: 10 t/m2}]}, status: silent}
    - {name: "left out in zone I, where that means nil", design: point piles, change: {site.zone: I, site.subsidence_rate: "", site.piezometers: [{depth: 22 m, pressure: 10 t/m2}]}, status: undetermined}
    - {name: depletion under no clay, design: sand, change: {site.water_table: 1 m, site.subsidence_rate: 0, site.piezometers: [{depth: 9 m, pressure: 0 t/m2}]}, status: silent}
    - {name: half the drag, design: point piles, change: {pile_groups.1.negative_friction: 9 t}, status: silent}
    - {name: less drag, design: point piles, change: {pile_groups.1.negative_friction: 8.9 t}, status: undetermined, says: the soil gives 18 t}
    - {name: friction piles take none, design: point piles, change: {pile_groups.1.negative_friction: 1 t, pile_groups.1.kind: friction, pile_groups.1.tip: 15 m}, status: silent}
    - {name: half of 80 %, design: point piles, change: {pile_groups.1.subsidence_share: 40 %}, status: silent}
    - {name: a smaller share, design: point piles, change: {pile_groups.1.subsidence_share: 39 %}, status: undetermined, says: 80 % of the clay}
    - {name: control piles do not emerge, design: point piles, change: {pile_groups.1.subsidence_share: 1 %, pile_groups.1.control_piles: yes}, status: silent}

  site.unexplored_ground:
    - {name: a short boring, design: heavy building, status: undetermined, says: reaches 5 m}
    - {name: 20 m is enough, design: heavy building, change: {site.explorations.1.depth: 20 m}, status: silent}
    - {name: not quite, design: heavy building, change: {site.explorations.1.depth: 19.9 m}, status: undetermined}
    - {name: the profile goes no deeper, design: heavy building, change: {site.layers.1.bottom: 5 m}, status: silent}
    - {name: a light building, design: heavy building, change: {mats.1.loads.dead.P: 100 t}, status: silent}
    - {name: in the hills, design: heavy building, change: {site.zone: I}, status: silent}
    - {name: the clay ends with the boring, design: heavy building, change: {site.layers: [{bottom: 5 m, unit_weight: 1.2 t/m3, cohesion: 2 t/m2}, {bottom: 30 m, unit_weight: 1.9 t/m3, friction_angle: 35 deg}]}, status: undetermined}
    - {name: deeper clay is left to the deep boring, design: heavy building, change: {site.layers.1.unit_weight: 1.2 t/m3, site.layers.1.friction_angle: "", site.layers.1.cohesion: 2 t/m2}, status: silent}
