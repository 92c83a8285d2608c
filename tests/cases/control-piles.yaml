# Control piles, inclusions, and the slab alone in an earthquake. The slab is 10 m square and 2 m deep, in clay of 50 kPa and 18 kN/m³: under a centred load
# r = 50 × 6.682 × 0.7 + 36 = 269.87 kPa, and 253.17 from 2017. A pile weighs 58.8399 kN, and its tip takes 1706.1 kN
# before the box's relief.
designs:
  control piles:
    site: &site
      zone: III
      water_table: none
      firm_base: yes
      subsidence_rate: 0
      layers:
        - {name: Clay, bottom: 10 m, unit_weight: 18 kN/m3, cohesion: 50 kPa}
        - {name: Sand, bottom: 60 m, unit_weight: 18 kN/m3, friction_angle: 35 deg, relative_density: 80 %}
    building: &building {group: B, area: 100 m2}
    pile_groups:
      - &group
        id: G
        kind: point
        section: square
        size: 0.5 m
        head: 2 m
        tip: 12 m
        grid: {columns: 2, rows: 2, spacing_x: 8 m, spacing_y: 8 m}
        slab: {width: 10 m, length: 10 m}
        control_load: 1000 kN
        loads: {dead: {P: 20000 kN}}
  inclusions:
    site: *site
    building: *building
    pile_groups:
      - id: G
        kind: inclusion
        section: circle
        size: 0.3 m
        head: 2.5 m
        tip: 12 m
        platform: {thickness: 0.5 m, friction_angle: 38 deg}
        grid: {columns: 4, rows: 4, spacing_x: 2.5 m, spacing_y: 2.5 m}
        slab: {width: 10 m, length: 10 m}
        loads: {dead: {P: 20000 kN}}

rules:
  shallow.cohesive:
    - name: a slab on inclusions is a mat on its platform
      design: inclusions
      status: fail
      demand: 280 kPa
      capacity: 269.87 kPa
      from 2017: {why: the later factors, demand: 260 kPa, capacity: 253.17 kPa}
    - name: a slab on control piles carries the rest
      why: (1.4 × 20000 − 4 × 1000) / 100
      status: pass
      demand: 240 kPa
      from 2017: {why: the later factors, demand: 220 kPa}
    - name: fewer piles work under an eccentric load
      why: at e = 1 m, two piles 3 m ahead balance 1.2 of those 5 m behind; (28000 − 3200) / (8 × 10)
      change: {pile_groups.1.loads.dead.My: 20000 kN-m}
      status: fail
      demand: 310 kPa
      values: {n_at_control: 3.2, e_x: 1 m}
      from 2017: {why: the later factors, demand: 285 kPa}
    - name: piles that could take everything leave the slab a tenth
      change: {pile_groups.1.control_load: 9000 kN}
      status: pass
      demand: 28 kPa
      from 2017: {why: the later factors, demand: 26 kPa}
    - name: friction piles are not added to the slab
      change: &floating {pile_groups.1.tip: 7 m}
      status: fail
      values: {k_slab: 1}
    - name: unless they take everything
      why: 4 × 7000 = 1.4 × 20000
      change: {<<: *floating, pile_groups.1.control_load: 7000 kN}
      status: pass
      values: {k_slab: 0.1}
      from 2017: {why: the later factors, change: {pile_groups.1.control_load: 6500 kN}}
    - name: with no control load, a slab that needs the piles asks for it
      change: &unstated {pile_groups.1.control_load: , pile_groups.1.control_piles: yes}
      status: undetermined
      says: control_load
    - name: and one that does not is checked for everything
      change: {<<: *unstated, pile_groups.1.loads.dead.P: 19000 kN}
      status: pass
      demand: 266 kPa
      says: checked for the whole load
      from 2017: {why: the later factors, demand: 247 kPa}
    - name: boundary, a slab that just fails alone asks for it
      why: P = 100 × 269.87 / 1.4
      change: {<<: *unstated, pile_groups.1.loads.dead.P: 19276.428571429 kN}
      status: undetermined
      from 2017: {why: the later factors, change: {pile_groups.1.loads.dead.P: 19474.230769231 kN}}

  shallow.resultant:
    - {name: inclusions do not keep a slab from overturning, design: inclusions, change: &toppling {pile_groups.1.loads.dead.My: 101000 kN-m}, status: fail}
    - {name: nor do control piles, change: *toppling, status: fail, demand: 1.01}
    - {name: whatever their control load, change: {<<: *unstated, pile_groups.1.loads.dead.My: 101000 kN-m}, status: fail}
    - {name: control piles under a slab with no load, change: {pile_groups.1.loads.dead.P: 0 kN}, status: fail, says: lifts}
    - {name: or with very little, change: {pile_groups.1.loads.dead.P: 0.01 kN}, status: pass, values: {k_slab: 0.1}}

  shallow.sliding:
    - name: control piles take friction from a slab on sand, and none of the shear
      why: 1.4 × 1000 against 0.9 × 24000 tan 23.33°
      change: &on_sand
        site.layers.1: {name: Fill, bottom: 10 m, unit_weight: 18 kN/m3, friction_angle: 35 deg, relative_density: 80 %}
        pile_groups.1.loads.dead.Vx: 1000 kN
      status: pass
      demand: 1400 kN
      capacity: 9317.33 kN
      from 2017: {why: the later factors, demand: 1300 kN, capacity: 8540.89 kN}
    - {name: so there the control load is needed, change: {<<: *on_sand, pile_groups.1.control_load: , pile_groups.1.control_piles: yes}, status: undetermined, says: control_load}

  mat.flotation:
    - name: inclusions hold nothing down
      why: 2 m of water under 100 m², against 0.9 × 2000
      design: inclusions
      change: {site.water_table: 0 m, pile_groups.1.loads.dead.P: 2000 kN}
      status: fail
      demand: 1961.33 kN
      capacity: 1800 kN

  piles.point.single:
    - name: a tip takes the control load
      why: 1.4 (1000 + W)
      status: pass
      demand: 1482.38 kN
      values: {C_p: 1706.1 kN}
      from 2017: {why: the later factors, demand: 1376.49 kN}
    - name: or its share, if that is less
      change: {pile_groups.1.loads.dead: {P: 2000 kN, Mx: 1600 kN-m, My: 1600 kN-m}}
      status: pass
      demand: 1062.38 kN
      from 2017: {why: the later factors, demand: 986.492 kN}
    - name: and its drag
      change: {pile_groups.1.negative_friction: 600 kN}
      status: fail
      never_says: no control load will do
    - {name: with no control load it is asked for, change: *unstated, status: undetermined, says: control_load}
    - {name: unless the pile takes its whole share, change: {<<: *unstated, pile_groups.1.loads.dead.P: 4000 kN}, status: pass}
    - {name: or the drag alone fails it, change: {<<: *unstated, pile_groups.1.negative_friction: 2000 kN}, status: fail, says: no control load will do}
    - name: boundary, a whole share equal to the capacity
      since: 2017
      why: 1.3 (P / 4 + 41.188) = 62.125 + 0.65 × 14 × 0.5 √(63 × 50)
      change: &short {<<: *unstated, pile_groups.1.head: 0 m, pile_groups.1.tip: 7 m, pile_groups.1.count_shaft: yes, pile_groups.1.loads.dead.P: 812.150177376 kN}
      status: undetermined
    - {name: a little less, since: 2017, change: {<<: *short, pile_groups.1.loads.dead.P: 800 kN}, status: pass}
    - name: boundary, a drag and a weight equal to the capacity
      since: 2017
      why: FN + 1.3 × 41.188 is that capacity
      change: {<<: *short, pile_groups.1.negative_friction: 263.948807647 kN}
      status: fail
      says: no control load will do
    - {name: a little less drag, since: 2017, change: {<<: *short, pile_groups.1.negative_friction: 260 kN}, status: undetermined, never_says: no control load will do}
    - {name: with no slab a pile takes everything, change: &no_slab {pile_groups.1.slab: }, status: fail, values: {Q_i: 7082.38 kN}, from 2017: {why: the later factors, values: {Q_i: 6576.49 kN}}}
    - {name: inclusions are not relied on, design: inclusions, status: not_applicable}

  piles.point.group:
    - {name: inclusions are not relied on, design: inclusions, status: not_applicable}
  piles.friction.single:
    - {name: inclusions are not relied on, design: inclusions, change: *floating, status: not_applicable}
  piles.friction.group:
    - {name: inclusions are not relied on, design: inclusions, change: *floating, status: not_applicable}
    - name: the slab alone takes the soil's inertia
      why: 26987 (1 − 0.12 × 1.1 × 0.2 × 9.6 × 18 / (0.7 × 50)) − 3600
      change: &shaken
        pile_groups.1.control_load:
        pile_groups.1.kind: friction
        pile_groups.1.tip: 7 m
        pile_groups.1.loads: {dead: {P: 15000 kN}, seismic_x: {P: 7000 kN}}
        site.a0: 0.2
      status: fail
      capacity: 19869.5 kN
      from 2017: {why: the same with 0.65, capacity: 18162.9 kN}
    - name: with no a0, the least plausible
      since: 2017
      why: the same with 0.1
      change: &no_a0 {<<: *shaken, site.a0: }
      status: fail
      capacity: 19939.7 kN
    - name: on a deeper layer too
      since: 2017
      why: 20 × 5.14 (1.25 + 0.25 × 3 / 10.067) 0.65 (1 − 0.12 × 1.1 × 0.1 × 8.4 × 18 / 13) × 10.067²
      change:
        <<: *no_a0
        site.layers:
          - {name: Clay, bottom: 3 m, unit_weight: 18 kN/m3, cohesion: 500 kPa}
          - {name: Soft, bottom: 10 m, unit_weight: 18 kN/m3, cohesion: 20 kPa}
          - {name: Sand, bottom: 60 m, unit_weight: 18 kN/m3, friction_angle: 35 deg, relative_density: 80 %}
      status: fail
      values: {R_slab.1.R_layer: 7591.8 kN}
    - {name: not in zone I, change: {<<: *shaken, site.zone: I}, status: pass}
    - {name: nor under a footing, change: {<<: *shaken, building.area: 900 m2, building.adjoining: no}, status: fail, values: {with_inertia: no}}
  actions.soil_inertia:
    - {name: a slab that friction piles need in an earthquake, since: 2017, change: {<<: *no_a0, pile_groups.1.loads.seismic_x.P: 1 kN}, status: undetermined}
    - {name: one that they do not, since: 2017, change: &light {<<: *no_a0, pile_groups.1.loads: {dead: {P: 4000 kN}, seismic_x: {P: 1 kN}}}, status: not_applicable}
    - {name: one that a single pile needs, since: 2017, change: {<<: *light, pile_groups.1.loads.seismic_x.My: 3000 kN-m}, status: undetermined}
    - name: boundary, a pile at its capacity
      since: 2017
      why: (1.1 × 4001 − 3600) / 4 + 1.1 × 29.42 + 1.1 M / 16 = 0.65 × 10 × 0.5 √(81 × 50) + 88.375
      change: {<<: *light, pile_groups.1.loads.seismic_x.My: 910.062378139 kN-m}
      status: undetermined
    - name: boundary, a block at its capacity
      since: 2017
      why: 1.1 (P + 1 + 4 × 29.42) − 3600 = 0.65 × 4 × 5 × 50 + 4 × 88.375
      change: {<<: *light, pile_groups.1.grid: {columns: 2, rows: 2, spacing_x: 0.5 m, spacing_y: 0.5 m}, pile_groups.1.loads.dead.P: 4066.320200000 kN}
      status: undetermined
    - {name: a slab on point piles, since: 2017, change: {<<: *no_a0, pile_groups.1.tip: 12 m}, status: not_applicable}
    - {name: a slab on inclusions, since: 2017, design: inclusions, status: undetermined}
    - {name: a footing on inclusions, design: inclusions, change: {building.area: 900 m2}, status: not_applicable}
  shallow.soft_layer:
    - name: the soil under the tips takes no inertia
      change:
        <<: *shaken
        pile_groups.1.tip: 12 m
        site.layers.2.bottom: 14 m
        site.layers.3: {name: Deep, bottom: 60 m, unit_weight: 18 kN/m3, cohesion: 30 kPa}
        pile_groups.1.loads.seismic_x.P: 9000 kN
      status: fail
      values: {with_inertia: no}
  piles.buckling:
    - {name: inclusions are not relied on, design: inclusions, status: not_applicable}
  piles.tension:
    - {name: inclusions are not pulled, design: inclusions, change: *toppling, status: not_applicable}
    - {name: nor are control piles under a slab, change: *toppling, status: not_applicable}
    - {name: with no slab they fail, change: {<<: *toppling, pile_groups.1.slab: }, status: fail, capacity: 0 kN}

  piles.control_load:
    - name: a device that yields under a cap
      why: 1.4 × 20000 / 4
      change: *no_slab
      status: fail
      demand: 7000 kN
      capacity: 1000 kN
      says: nothing takes the rest
      from 2017: {why: the later factors, demand: 6500 kN}
    - name: boundary, one that just holds
      change: {<<: *no_slab, pile_groups.1.control_load: 7000 kN}
      status: pass
      never_says: nothing takes the rest
      from 2017: {why: the later factors, change: {pile_groups.1.control_load: 6500 kN}}
    - name: the corner that the moments press
      why: 1.4 (500 + 1600 / 16 + 800 / 16)
      change: {<<: *no_slab, pile_groups.1.loads.dead: {P: 2000 kN, Mx: 1600 kN-m, My: 800 kN-m}}
      status: pass
      demand: 910 kN
      from 2017: {why: the same with 1.3, demand: 845 kN}
    - {name: its load is needed, change: {<<: *unstated, pile_groups.1.slab: }, status: undetermined, says: control_load}
    - {name: a slab takes the rest, status: not_applicable}

  piles.control_never_yields:
    - {name: "boundary, piles that take nine tenths", change: &sinking {site.subsidence_rate: 5 cm/year, pile_groups.1.control_load: 4500 kN}, status: silent}
    - {name: piles that take more, change: &firm_devices {<<: *sinking, pile_groups.1.control_load: 4501 kN}, status: undetermined, says: would emerge}
    - {name: water takes weight off the soil, change: {<<: *sinking, site.water_table: 1.9 m}, status: undetermined}
    - {name: with no slab, change: {<<: *sinking, pile_groups.1.slab: }, status: undetermined, says: would emerge}
    - {name: with no control load, change: {<<: *unstated, site.subsidence_rate: 5 cm/year}, status: undetermined, says: control_load}
    - {name: ground that does not sink, change: {<<: *firm_devices, site.subsidence_rate: 0}, status: silent}
    - {name: inclusions, design: inclusions, change: {site.subsidence_rate: 5 cm/year}, status: silent}

  piles.load_sharing:
    - {name: a platform is not soil that was dug out, why: 18 × 2 × 100, design: inclusions, status: reported, values: {W_removed: 3600 kN}}

  piles.control_devices:
    - {name: control piles, status: warns}
    - {name: inclusions, design: inclusions, status: silent}

  unchecked.inclusion_strength:
    - {name: inclusions, design: inclusions, status: warns}
    - {name: control piles, status: silent}
