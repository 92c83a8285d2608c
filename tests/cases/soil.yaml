designs:
  three layers:
    site:
      zone: II
      water_table: none
      layers:
        - {bottom: 2 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}
        - {bottom: 4 m, unit_weight: 18 kN/m3, friction_angle: 30 deg}
        - {bottom: 9 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}
    building: {group: B}

rules:
  soil.classification:
    - {name: nothing to classify by, status: silent}
    - name: each soil is named once, from the top down
      why: 25 % of fines that are not plastic is SM
      change: {site.layers.1.uscs: CH, site.layers.2.gravel: 5 %, site.layers.2.sand: 70 %, site.layers.2.non_plastic: yes, site.layers.3.uscs: CH}
      status: reported
      values: {symbols: "CH, SM"}
    - name: the data come before the stated symbol
      why: the A-line is at 0.73 (400 − 20) = 277
      change: {site.layers.1.uscs: CH, site.layers.1.liquid_limit: 400 %, site.layers.1.plasticity_index: 250 %}
      status: reported
      values: {symbols: MH}

  soil.derived:
    - {name: everything is stated, status: silent}
    - name: those that are derived are named
      change: {site.layers.1.porosity: 60 %, site.layers.3.cohesion: "", site.layers.3.unconfined_strength: 90 kPa}
      status: reported
      values: {derived: "void ratio, cohesion"}
