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

rules:
  soil.unit_weight:
    - {name: too light, change: {site.layers.1.unit_weight: 0.59 t/m3}, status: warns}
    - {name: the lightest, change: {site.layers.1.unit_weight: 0.6 t/m3}, status: silent}
    - {name: the heaviest, change: {site.layers.1.unit_weight: 3 t/m3}, status: silent}
    - {name: too heavy, change: {site.layers.1.unit_weight: 3.1 t/m3}, status: warns}

  soil.lighter_than_water:
    - {name: as heavy as water, change: {site.layers.1.unit_weight: 1 t/m3, site.water_table: 2 m}, status: warns}
    - {name: heavier, change: {site.layers.1.unit_weight: 1.01 t/m3, site.water_table: 2 m}, status: silent}
    - {name: the lightest soil, change: {site.layers.1.unit_weight: 0.6 t/m3, site.water_table: 2 m}, status: warns}
    - {name: it ends at the water, change: {site.layers.1.unit_weight: 0.8 t/m3, site.water_table: 10 m}, status: silent}

  soil.cohesion:
    - {name: too weak, change: {site.layers.1.cohesion: 0.29 t/m2}, status: warns}
    - {name: the weakest, change: {site.layers.1.cohesion: 0.3 t/m2}, status: silent}
    - {name: the strongest, change: {site.layers.1.cohesion: 100 t/m2}, status: silent}
    - {name: too strong, change: {site.layers.1.cohesion: 101 t/m2}, status: warns}
    - {name: a sand may have none, design: sand, change: {site.layers.1.behaviour: frictional, site.layers.1.cohesion: 0 t/m2}, status: silent}

  soil.strong_lake_clay:
    - {name: the strongest, design: lake, change: {site.layers.1.cohesion: 15 t/m2}, status: silent}
    - {name: too strong, design: lake, change: {site.layers.1.cohesion: 16 t/m2}, status: warns}
    - {name: far too strong, design: lake, change: {site.layers.1.cohesion: 100 t/m2}, status: warns}
    - {name: left to the warning on any soil, design: lake, change: {site.layers.1.cohesion: 101 t/m2}, status: silent}
    - {name: not lake clay, change: {site.layers.1.cohesion: 16 t/m2}, status: silent}

  soil.unconfined_strength:
    - {name: one and a half times the half, change: {site.layers.1.unconfined_strength: 8 t/m2}, status: silent}
    - {name: more, change: {site.layers.1.unconfined_strength: 7.9 t/m2}, status: warns}

  soil.friction_angle:
    - {name: too low, design: sand, change: {site.layers.1.friction_angle: 14 deg}, status: warns}
    - {name: the lowest, design: sand, change: {site.layers.1.friction_angle: 15 deg}, status: silent}
    - {name: the highest, design: sand, change: {site.layers.1.friction_angle: 48 deg}, status: silent}
    - {name: too high, design: sand, change: {site.layers.1.friction_angle: 49 deg}, status: warns}
    - {name: a clay may have little, change: {site.layers.1.behaviour: cohesive, site.layers.1.friction_angle: 5 deg}, status: silent}

  soil.loose_and_strong:
    - {name: loose and strong, design: sand, change: {site.layers.1.relative_density: 34 %, site.layers.1.friction_angle: 39 deg}, status: warns}
    - {name: not loose, design: sand, change: {site.layers.1.relative_density: 35 %, site.layers.1.friction_angle: 39 deg}, status: silent}
    - {name: not strong, design: sand, change: {site.layers.1.relative_density: 34 %, site.layers.1.friction_angle: 38 deg}, status: silent}

  soil.elastic_modulus:
    - {name: too soft, design: sand, change: {site.layers.1.elastic_modulus: 19 t/m2}, status: warns}
    - {name: the softest, design: sand, change: {site.layers.1.elastic_modulus: 20 t/m2}, status: silent}
    - {name: the stiffest, design: sand, change: {site.layers.1.elastic_modulus: 100 GPa}, status: silent}
    - {name: too stiff, design: sand, change: {site.layers.1.elastic_modulus: 101 GPa}, status: warns}
    - {name: under 20 c, change: {site.layers.1.elastic_modulus: 119 t/m2}, status: warns}
    - {name: 20 c, change: {site.layers.1.elastic_modulus: 120 t/m2}, status: silent}
    - {name: 2000 c, change: {site.layers.1.elastic_modulus: 12000 t/m2}, status: silent}
    - {name: over 2000 c, change: {site.layers.1.elastic_modulus: 12100 t/m2}, status: warns}

  soil.specific_gravity:
    - {name: too light, change: {site.layers.1.specific_gravity: 1.79}, status: warns}
    - {name: the lightest, change: {site.layers.1.specific_gravity: 1.8}, status: silent}
    - {name: the heaviest, change: {site.layers.1.specific_gravity: 3.1}, status: silent}
    - {name: too heavy, change: {site.layers.1.specific_gravity: 3.2}, status: warns}

  soil.voids:
    - {name: too dense, change: {site.layers.1.void_ratio: 0.09}, status: warns}
    - {name: the densest, change: {site.layers.1.void_ratio: 0.1}, status: silent}
    - {name: the most open and wettest, design: lake, change: {site.layers.1.void_ratio: 20, site.layers.1.water_content: 800 %}, status: silent}
    - {name: too open, design: lake, change: {site.layers.1.void_ratio: 21}, status: warns}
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
    - {name: heavier than its voids allow, change: {site.layers.1.void_ratio: 1, site.layers.1.specific_gravity: 2.5, site.layers.1.unit_weight: 1.93 t/m3}, status: warns}
    - {name: 1.1 × 3.1 × 2 / 4.1 = 1.6634, change: {site.layers.1.water_content: 100 %, site.layers.1.unit_weight: 1.66 t/m3}, status: silent}
    - {name: heavier than its water allows, change: {site.layers.1.water_content: 100 %, site.layers.1.unit_weight: 1.67 t/m3}, status: warns}
    - {name: 0.9 × 2.5 × 1.2 / 2, change: {site.layers.1.void_ratio: 1, site.layers.1.specific_gravity: 2.5, site.layers.1.water_content: 20 %, site.layers.1.unit_weight: 1.35 t/m3}, status: silent}
    - {name: lighter than its phases, change: {site.layers.1.void_ratio: 1, site.layers.1.specific_gravity: 2.5, site.layers.1.water_content: 20 %, site.layers.1.unit_weight: 1.34 t/m3}, status: warns}
    - {name: as heavy as when dry, design: sand, change: {site.layers.1.dry_unit_weight: 1.9 t/m3}, status: silent}
    - {name: lighter than when dry, design: sand, change: {site.layers.1.dry_unit_weight: 1.91 t/m3}, status: warns}
    - {name: 1.05 × 1.5 × 1.2, design: sand, change: {site.layers.1.dry_unit_weight: 1.5 t/m3, site.layers.1.water_content: 20 %, site.layers.1.unit_weight: 1.89 t/m3}, status: silent}
    - {name: heavier than its dry weight and water, design: sand, change: {site.layers.1.dry_unit_weight: 1.5 t/m3, site.layers.1.water_content: 20 %, site.layers.1.unit_weight: 1.895 t/m3}, status: warns}
    - {name: the voids set the limit when the water is given too, change: {site.layers.1.void_ratio: 1, site.layers.1.specific_gravity: 2.5, site.layers.1.water_content: 40 %, site.layers.1.unit_weight: 1.93 t/m3}, status: warns}
    - {name: 1.1 × 2.5 with only the solids known, change: {site.layers.1.specific_gravity: 2.5, site.layers.1.unit_weight: 2.75 t/m3}, status: silent}
    - {name: under 0.95 × 1.5 × 1.2, design: sand, change: {site.layers.1.dry_unit_weight: 1.5 t/m3, site.layers.1.water_content: 20 %, site.layers.1.unit_weight: 1.7 t/m3}, status: warns}

  soil.compression_index:
    - {name: under 0.03 e, design: lake, change: {site.layers.1.void_ratio: 6, site.layers.1.compression_index: 0.17}, status: warns}
    - {name: 0.03 e, design: lake, change: {site.layers.1.void_ratio: 6, site.layers.1.compression_index: 0.18}, status: silent}
    - {name: 1 + e, design: lake, change: {site.layers.1.void_ratio: 6, site.layers.1.compression_index: 7}, status: silent}
    - {name: over 1 + e, design: lake, change: {site.layers.1.void_ratio: 6, site.layers.1.compression_index: 7.05}, status: warns}

  soil.recompression_index:
    - {name: equal, design: lake, change: {site.layers.1.compression_index: 4, site.layers.1.recompression_index: 4}, status: silent}
    - {name: swapped, design: lake, change: {site.layers.1.compression_index: 0.3, site.layers.1.recompression_index: 4}, status: warns}

  soil.preconsolidation:
    - {name: under 0.7 × 6, design: lake, change: {site.layers.1.preconsolidation: 4.1 t/m2}, status: warns}
    - {name: 0.7 × 6, design: lake, change: {site.layers.1.preconsolidation: 4.2 t/m2}, status: silent}
    - {name: 5 × 6, design: lake, change: {site.layers.1.preconsolidation: 30 t/m2}, status: silent}
    - {name: over 5 × 6, design: lake, change: {site.layers.1.preconsolidation: 31 t/m2}, status: warns}
    - {name: a crust may have 20 t/m², design: lake, change: {site.layers.1.bottom: 2 m, site.layers.1.preconsolidation: 20 t/m2}, status: silent}
    - {name: but no more, design: lake, change: {site.layers.1.bottom: 2 m, site.layers.1.preconsolidation: 21 t/m2}, status: warns}
    - {name: other clays may have much more, change: {site.layers.1.preconsolidation: 100 t/m2}, status: silent}

  soil.compressibility:
    - {name: too stiff, design: lake, change: {site.layers.1.compressibility: 0.0049 cm2/kg}, status: warns}
    - {name: the stiffest, design: lake, change: {site.layers.1.compressibility: 0.005 cm2/kg}, status: silent}
    - {name: the softest, design: lake, change: {site.layers.1.compressibility: 5 cm2/kg}, status: silent}
    - {name: too soft, design: lake, change: {site.layers.1.compressibility: 5.1 cm2/kg}, status: warns}
    - {name: other clays may be stiffer, change: {site.layers.1.compressibility: 0.001 cm2/kg}, status: silent}

  soil.consolidation_coefficient:
    - {name: too slow, change: {site.layers.1.consolidation_coefficient: 0.0000049 cm2/s}, status: warns}
    - {name: the slowest, change: {site.layers.1.consolidation_coefficient: 0.000005 cm2/s}, status: silent}
    - {name: the fastest, change: {site.layers.1.consolidation_coefficient: 0.5 cm2/s}, status: silent}
    - {name: too fast, change: {site.layers.1.consolidation_coefficient: 0.51 cm2/s}, status: warns}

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
    - {name: a cohesive clean sand, change: {site.layers.1.uscs: SP}, status: warns}
    - {name: a frictional sand, design: sand, change: {site.layers.1.uscs: SP}, status: silent}
    - {name: a frictional clay, design: sand, change: {site.layers.1.uscs: CL}, status: warns}

  site.zone_too_firm:
    - {name: 3 m in zone I, design: lake, change: {site.zone: I, site.layers.1.bottom: 3 m}, status: silent}
    - {name: more in zone I, design: lake, change: {site.zone: I, site.layers.1.bottom: 3.1 m}, status: warns}
    - {name: 20 m in zone II, design: lake, change: {site.layers.1.bottom: 20 m}, status: silent}
    - {name: more in zone II, design: lake, change: {site.layers.1.bottom: 21 m}, status: warns}
    - {name: lake clay by its weight, change: {site.zone: I, site.layers.1.unit_weight: 1.39 t/m3}, status: warns}
    - {name: too heavy for it, change: {site.zone: I, site.layers.1.unit_weight: 1.4 t/m3}, status: silent}
    - {name: the lightest soil, change: {site.zone: I, site.layers.1.unit_weight: 0.6 t/m3}, status: warns}
    - {name: lake clay by its voids, change: {site.zone: I, site.layers.1.void_ratio: 2.6}, status: warns}
    - {name: lake clay by its water, change: {site.zone: I, site.layers.1.water_content: 101 %}, status: warns}
    - {name: too dense and dry for it, change: {site.zone: I, site.layers.1.void_ratio: 2.5, site.layers.1.water_content: 100 %}, status: silent}
    - {name: a light sand is not, design: sand, change: {site.zone: I, site.layers.1.unit_weight: 1.2 t/m3}, status: silent}
    - {name: 3 m under a crust, change: {site.zone: I, site.layers.1.bottom: 2 m, site.layers.2: {bottom: 5 m, unit_weight: 1.2 t/m3, cohesion: 2 t/m2}}, status: silent}

  site.zone_too_soft:
    - {name: sand on a firm base, design: sand, change: {site.zone: III, site.firm_base: yes}, status: warns}
    - {name: 15 m of sand, design: sand, change: {site.zone: III, site.layers.1.bottom: 15 m}, status: warns}
    - {name: the clay may lie deeper, design: sand, change: {site.zone: III, site.layers.1.bottom: 14 m}, status: silent}
    - {name: lake clay, design: lake, change: {site.zone: III, site.firm_base: yes}, status: silent}

  site.unexplored_depth:
    - {name: explored to the bottom, design: sand, change: {site.explorations: [{id: A, depth: 3 m}, {id: B, depth: 10 m}]}, status: silent}
    - {name: not quite, design: sand, change: {site.explorations: [{id: A, depth: 3 m}, {id: B, depth: 9 m}]}, status: warns}

  shallow.lake_pressure:
    - {name: 5 t/m², design: footing in the lake, status: silent}
    - {name: more, design: footing in the lake, change: {footings.1.loads.dead.P: 21 t}, status: warns}
    - {name: more in zone II, design: footing in the lake, change: {footings.1.loads.dead.P: 21 t, site.zone: II}, status: silent}
