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
    - name: water content and saturation follow from each other
      why: w = 0.8 × 1.5 / 2.5; S_r = 0.3 × 2.5 / 1.5
      change:
        site.layers.1: {bottom: 2 m, unit_weight: 16 kN/m3, unconfined_strength: 90 kPa, void_ratio: 1.5, specific_gravity: 2.5, saturation: 80 %}
        site.layers.3: {bottom: 9 m, unit_weight: 16 kN/m3, cohesion: 50 kPa, void_ratio: 1.5, specific_gravity: 2.5, water_content: 30 %}
      status: reported
      values: {derived.1.w: 48 %, derived.3.S_r: 50 %}
