designs:
  sand at 20°:
    site:
      zone: II
      water_table: none
      firm_base: yes
      layers:
        - {name: Sand, bottom: 30 m, unit_weight: 18 kN/m3, friction_angle: 30 deg, relative_density: 30 %}
    building: {group: B}
    slopes:
      - {id: T, height: 6 m, angle: 20 deg}
  vertical in clay:
    site: &clay
      zone: II
      water_table: none
      firm_base: yes
      layers:
        - {name: Clay, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}
    building: {group: B}
    slopes:
      - {id: T, height: 6 m, angle: 90 deg}
  open pit:
    site: *clay
    building: {group: B}
    excavations:
      - {id: E, width: 10 m, length: 10 m, depth: 6 m, support: none}

rules:
  slope.stability:
    - name: sand slides as an infinite slope, with its whole friction
      why: tan 30° / tan 20° against 1/0.6
      status: fail
      demand: 1.6667
      capacity: &skin 1.5863
      within: 0.3 %
      values: {z_least: 0 m}
      says: [no uniform surcharge, No tension crack]
    - {name: with no neighbours 1/0.7 is enough, change: {slopes.1.affects_neighbours: no}, status: pass, demand: 1.4286}
    - name: a surcharge does not hide the skin slide
      change: {slopes.1.height: 1 m, slopes.1.surcharge: 0.1 kPa}
      status: fail
      capacity: *skin
      within: 0.3 %
    - name: an earthquake
      why: tan 30° (cos 20° − 0.1 sin 20°) / (sin 20° + 0.1 cos 20°)
      change: {slopes.1.seismic_coefficient: 0.1}
      status: fail
      capacity: 1.1991
      within: 0.3 %
    - name: a vertical cut in clay has Taylor's number, and no friction
      why: 3.83 × 50 / (16 × 6)
      design: vertical in clay
      change: {site.layers.1.behaviour: cohesive, site.layers.1.friction_angle: 25 deg}
      status: pass
      capacity: 1.9948
      within: 0.3 %
    - {name: just enough, why: 3.83 × 42 / 96 = 1.676, design: vertical in clay, change: {site.layers.1.cohesion: 42 kPa}, status: pass}
    - {name: just short, why: 3.83 × 41.6 / 96 = 1.660, design: vertical in clay, change: {site.layers.1.cohesion: 41.6 kPa}, status: fail}
    - name: a frictional soil keeps its cohesion
      why: a separate search of circles by Bishop's method
      change: {site.layers.1.behaviour: frictional, site.layers.1.cohesion: 10 kPa, slopes.1.angle: 45 deg}
      status: fail
      capacity: 1.5463
      within: 0.5 %
    - {name: clay with no strength, design: vertical in clay, change: {site.layers.1.cohesion: 0}, status: fail, capacity: 0}
    - {name: sand with no strength, change: {site.layers.1.friction_angle: 0 deg, site.firm_base: no}, status: fail, capacity: 0}
    - name: the side of a pit bears the least surcharge
      why: a separate search of circles, under 14.71 kPa
      design: open pit
      status: fail
      capacity: 1.5538
      within: 0.5 %
      values: {z_least: 0.5 m}
    - name: in a low cut the thinnest slide is a quarter of the height
      design: open pit
      change: {excavations.1.depth: 1 m}
      status: pass
      values: {z_least: 0.25 m}
    - {name: a braced pit, design: open pit, change: {excavations.1.support: braced}, status: not_applicable}
    - name: boundary, a profile twice the height is enough
      design: vertical in clay
      change: {site.layers.1.bottom: 12 m, site.firm_base: no}
      status: pass
    - {name: a shorter one is not, design: vertical in clay, change: {site.layers.1.bottom: 11.9 m, site.firm_base: no}, status: undetermined, says: “Clay”}
    - name: but it can show a failure
      design: vertical in clay
      change: {site.layers.1.bottom: 7 m, site.firm_base: no, site.layers.1.cohesion: 15 kPa}
      status: fail
    - name: in uniform clay the deepest circle governs a gentle slope
      design: vertical in clay
      change: {slopes.1.angle: 20 deg, site.firm_base: no}
      status: undetermined
    - {name: a firm base at the toe, design: vertical in clay, change: {site.layers.1.bottom: 6 m}, status: pass}
    - {name: a toe below the profile, design: vertical in clay, change: {site.layers.1.bottom: 5 m}, status: undetermined, says: “Clay”}
    - name: a surcharge carries the live load's factor
      why: no less than 3.83 × 100 / (96 + 2 × 1.5 × 10) = 3.0
      design: vertical in clay
      change: {site.layers.1.cohesion: 100 kPa, slopes.1.surcharge: 10 kPa}
      status: pass
      values: {F_c_surcharge: 1.4}
      never_says: no uniform surcharge
      from 2017: {why: the live load's factor is 1.5, values: {F_c_surcharge: 1.5}}

  slope.given_circle:
    - name: a circle under the toe
      why: Bishop's method over 300 slices
      change: {slopes.1.angle: 45 deg, slopes.1.circle: {x: 7 m, elevation: 5 m, radius: 13 m}}
      status: reported
      values: {FS_bishop: 1.6777}
    - {name: none is given, status: silent}

  slope.plane:
    - name: a vertical cut in clay
      why: 4 × 50 / (16 × 6)
      design: vertical in clay
      status: reported
      values: {FS_culmann: 2.0833, plane_angle: 45 deg}
    - name: the side of a pit
      why: 2 × 50 / (16 × 6/2 + 14.71)
      design: open pit
      status: reported
      values: {FS_culmann: 1.5946}
    - {name: a battered face, design: vertical in clay, change: {slopes.1.angle: 80 deg}, status: silent}
    - {name: water in the face, design: vertical in clay, change: {site.water_table: 5 m}, status: silent}

  slope.no_earthquake:
    - {name: left out, status: warns}
    - {name: an explicit zero, change: {slopes.1.seismic_coefficient: 0}, status: silent}
