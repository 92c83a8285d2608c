# What the memorandum's figures draw. A rule names one of these as its `figure`, and each line says which of
# that rule's values fills a part of the drawing. `subject.name` is a column of the table under another value.

heave: {rim_load: q}
uplift: {aquifer_depth: z_top}

most_loaded_pile: &one_pile {number: pile_number, pile_x: x_i, pile_y: y_i}
most_lifted_pile: *one_pile
drag: {drag_depth: z_bearing_top, drag: FN}
bending:
  shear: H_i
  free_head: M_free
  fixed_head: M_fixed
  depth: pile_point.z
  deflection: pile_point.y
  moment: pile_point.M
neutral_level:
  drag_depth: z_neutral
  drag: FN_neutral
  head_load: Q_sustained
  greatest_load: Q_neutral
  depth: pile_depth.z
  dragged: pile_depth.Q_dragged
  resisted: pile_depth.Q_resisted
movement:
  end_of_life: fall_at_life
  instant: course_instant.time
  settled: course_instant.settled_then
  risen: course_instant.risen_then
  fall: course_instant.fall_then

contact:
  cells: q_mean
  left: contact_cell.x_from
  right: contact_cell.x_to
  near: contact_cell.y_from
  far: contact_cell.y_to
  short_term: contact_cell.q_cell_short
  long_term: contact_cell.q_cell

history:
  end_of_life: s_at_life
  end_of_works: s_built
  duration_of_works: construction_time
  instant: moment.time
  total: moment.s_then
  immediate: moment.immediate_then
  primary: moment.primary_then
  secondary: moment.secondary_then

wall_weight: {wall_weight: W, line_of_action: x_W}
wall_thrust:
  water_height: h_water
  static_thrust: E_h0
  static_height: y_0
  point_depth: wall_pressure.z
  earth_pressure: wall_pressure.p_earth
  water_pressure: wall_pressure.p_water
  cases: E_greatest
  seismic_plane: wall_case.chi
  horizontal_thrust: wall_case.E_h
  increment_share: increment_height

critical_circle: &circle
  safety_factor: FS_bishop
  centre_x: x_centre
  centre_y: y_centre
  circle_radius: radius
  entry_x: x_entry
  entry_y: y_entry
  exit_x: x_exit
  exit_y: y_exit
  crack: crack_opened
  slices: resisting
  slice_middle: slice.x
  slice_width: slice.width
  ground: ground_line
  contacts: layer_tops
  water: water_line
  point_x: section_point.x
  point_y: section_point.elevation
  surcharges: surcharge_strips
  surcharge_start: loaded_strip.start
  surcharge_end: loaded_strip.end
  surcharge_pressure: loaded_strip.pressure
  anchors: anchor_rows
  head_x: anchor_row.x_head
  head_y: anchor_row.y_head
  bond_x: anchor_row.x_bond
  bond_y: anchor_row.y_bond
  anchor_force: anchor_row.force
loaded_circle: *circle
given_circle: *circle

compaction: {required_degree: degree_required}
proctor:
  peak_water: w_opt
  peak_weight: gamma_d_max
  curve: w_peak
  points: gamma_peak
  tests: least_degree
  test_name: field_test.specimen
  point_water: field_test.water_content
  point_weight: field_test.gamma_d
