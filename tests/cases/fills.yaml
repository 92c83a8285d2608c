designs:
  subgrade:
    site: {zone: II, water_table: none, layers: [{bottom: 10 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}]}
    building: {group: B}
    fills:
      - {id: R, use: subgrade, specified: 95 %, water_band: 2 %, specific_gravity: 2.5, max_dry_unit_weight: 1800 kg/m3,
         optimum_water_content: 10 %, thickness: 30 cm, cbr: 15 %, swell: 5 %, largest_particle: 75 mm,
         tests: [{dry_unit_weight: 1710 kg/m3, water_content: 10 %}]}
  # Symmetric about its peak.
  by points:
    site: {zone: II, water_table: none, layers: [{bottom: 10 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}]}
    building: {group: B}
    fills:
      - id: R
        specified: 95 %
        water_below: 1 %
        water_above: 3 %
        specific_gravity: 2.5
        proctor:
          - {dry_unit_weight: 1800 kg/m3, water_content: 7 %}
          - {dry_unit_weight: 2000 kg/m3, water_content: 10 %}
          - {dry_unit_weight: 1800 kg/m3, water_content: 13 %}
        tests: [{dry_unit_weight: 1900 kg/m3, water_content: 10 %}]

rules:
  fill.proctor:
    - {name: the peak of the points, design: by points, status: reported, values: {gamma_d_max: 2 t/m3, w_opt: 10 %, least_degree: 95 %}}
    - {name: no Proctor test, change: {fills.1.max_dry_unit_weight: ""}, status: silent}

  fill.compaction:
    - {name: "boundary, the specified degree passes", why: 1710 / 1800, status: pass, demand: 95 %, capacity: 95 %, never_says: band of}
    - {name: too loose, change: {fills.1.tests.1.dry_unit_weight: 1709 kg/m3}, status: fail, demand: 95 %, never_says: band of}
    - name: the worst test governs, here weighed with its water
      why: 1848 / 1.1 / 1800
      change: {fills.1.tests.2: {id: C-2, unit_weight: 1848 kg/m3, water_content: 10 %}}
      status: fail
      capacity: 93.333 %
      says: C-2
    - {name: an embankment, change: {fills.1.specified: "", fills.1.use: embankment}, status: pass, demand: 87 %}
    - {name: a subgrade, change: {fills.1.specified: ""}, status: pass, demand: 90 %}
    - {name: the top of a road, change: {fills.1.specified: "", fills.1.use: road_top}, status: pass, demand: 95 %}

    - {name: "boundary, the wet end of the band", change: {fills.1.tests.1.water_content: 12 %}, status: pass, capacity: 95 %}
    - {name: "boundary, the dry end of the band", change: {fills.1.tests.1.water_content: 8 %}, status: pass}
    - {name: dense enough but too wet, change: {fills.1.tests.1.water_content: 12.1 %}, status: fail, says: band of 2 %}
    - {name: dense enough but too dry, change: {fills.1.tests.1.water_content: 7.9 %}, status: fail, says: band of 2 %}
    - {name: one wet test among good ones, change: {fills.1.tests.2: {id: C-2, dry_unit_weight: 1790 kg/m3, water_content: 13 %}}, status: fail, says: C-2}
    - {name: too loose and too wet says both, change: {fills.1.tests.1: {dry_unit_weight: 1620 kg/m3, water_content: 30 %}}, status: fail, capacity: 90 %, says: band of}
    - {name: no band is no pass, change: {fills.1.water_band: ""}, status: undetermined, says: water_band}
    - {name: too loose fails with no band, change: {fills.1.water_band: "", fills.1.specified: 96 %}, status: fail}
    - {name: an uneven band at the optimum, design: by points, status: pass}
    - {name: beyond its narrow dry side, design: by points, change: {fills.1.tests.1.water_content: 8.5 %}, status: fail, says: band of 1 %}
    - {name: within its wide wet side, design: by points, change: {fills.1.tests.1.water_content: 12.5 %}, status: pass}

    - {name: "boundary, no air", why: 2500 / (1 + 0.1 × 2.5) = 2000, design: by points, change: {fills.1.tests.1.dry_unit_weight: 2000 kg/m3}, status: pass}
    - {name: denser than no air, design: by points, change: {fills.1.tests.1.dry_unit_weight: 2001 kg/m3}, status: undetermined, says: zero-air-voids}
    - {name: with no specific gravity only gross errors show, why: 3100 / 1.31 = 2366, design: by points, change: {fills.1.specific_gravity: "", fills.1.tests.1.dry_unit_weight: 2001 kg/m3}, status: pass, says: gross errors}
    - {name: "boundary, 110 % is credible", change: {fills.1.tests.1.dry_unit_weight: 1980 kg/m3}, status: pass, capacity: 110 %}
    - {name: more is not, change: {fills.1.tests.1.dry_unit_weight: 1990 kg/m3}, status: undetermined, says: not credible}

  fill.thickness:
    - {name: "boundary, 30 cm passes", status: pass}
    - {name: thinner, change: {fills.1.thickness: 29 cm}, status: fail}
    - {name: not given, change: {fills.1.thickness: ""}, status: undetermined}
    - {name: not a subgrade, change: {fills.1.use: embankment}, status: not_applicable}

  fill.cbr:
    - {name: "boundary, 15 % passes", status: pass}
    - {name: weaker, change: {fills.1.cbr: 14 %}, status: fail}
    - {name: no use is stated, change: {fills.1.use: ""}, status: not_applicable}

  fill.swell:
    - {name: "boundary, 5 % passes", status: pass}
    - {name: more, change: {fills.1.swell: 5.1 %}, status: fail}

  fill.particles:
    - {name: "boundary, 7.5 cm passes", status: pass}
    - {name: three inches are 7.62 cm, change: {fills.1.largest_particle: 3 in}, status: fail}

  fill.low_specification:
    - {name: the usual, change: {fills.1.specified: 90 %}, status: silent}
    - {name: less, change: {fills.1.specified: 89 %}, status: undetermined}

  fill.optimum_air_voids:
    - {name: on the line, why: 2500 / 1.25, change: {fills.1.max_dry_unit_weight: 2000 kg/m3}, status: silent}
    - {name: above it, change: {fills.1.max_dry_unit_weight: 2010 kg/m3}, status: warns}

  fill.point_air_voids:
    - {name: on the line, why: 2500 / 1.25, design: by points, status: silent}
    - {name: above it, design: by points, change: {fills.1.proctor.2.dry_unit_weight: 2010 kg/m3}, status: warns, says: point 2}

  fill.unit_weight:
    - {name: 0.59 t/m³, change: {fills.1.max_dry_unit_weight: 0.59 t/m3}, status: undetermined}
    - {name: 0.6 t/m³, change: {fills.1.max_dry_unit_weight: 0.6 t/m3}, status: silent}

  fill.high_unit_weight:
    - {name: 3 t/m³, change: {fills.1.max_dry_unit_weight: 3 t/m3}, status: silent}
    - {name: 3.1 t/m³, change: {fills.1.max_dry_unit_weight: 3.1 t/m3}, status: warns}
