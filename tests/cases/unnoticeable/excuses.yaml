"pit.f_i: 1 → 1.1": every kind of `bearing` must define it, and heave takes only N_c from there
"piled.slab_alone: Q_d > R_contact": at equality the next case is false too, since R_slab is never more than R_contact
"piled.R_group: R_contact < R_piles": at equality the next case gives R_piles too
"shaft_demand.s: Q_d >= 0": a load that cancels the piles' weight leaves a rounding error, not an exact zero
"piles.tension: T_i >= 0": a load that cancels the piles' weight leaves a rounding error, not an exact zero
"piles.group_tension: T_group >= 0": a load that cancels the piles' weight leaves a rounding error, not an exact zero
"heaviest_tip.leans_on_tip: Q_tip >= 0": a load that cancels the shaft leaves a rounding error, not an exact zero
"piles.group_tension: 1 → 1.1": piles are counted in whole numbers
"piles.point.group: 1 → 1.1": piles are counted in whole numbers
# Each differs only where an integral over the ground equals its limit to nine digits.
"settlement.profile_suffices: delta_sigma_end <= 0.1 * p_end": the added stress is a mean over the base
"service.settlement: s_mean >= s_limit": settlement is an integral
"service.settlement: s_mean < s_limit": settlement is an integral
"service.rate: s_once_built >= rate_limit": the rate is an integral times a series
"service.rate: s_once_built < rate_limit": the rate is an integral times a series
"service.tilt: tilt >= tilt_limit": tilt is a slope through integrals
"service.tilt: tilt < tilt_limit": tilt is a slope through integrals
"service.differential: distortion < distortion_allowed": distortion is a difference of integrals
"service.differential: distortion >= distortion_allowed": distortion is a difference of integrals
"service.differential: distortion_if_rigid >= distortion_allowed": distortion is a difference of integrals
"reaction_zone.k_short: s_zone_short >= 0": a division by zero is unknown too
"reaction_zone.k_long: s_zone >= max(s_zone_short, 0)": equal settlements come from equal pressures, so the next case gives the same
"service.distortion_allowed: distortion < 0.001": distortion is a difference of integrals
"service.distortion_allowed: distortion >= distortion_of_structure": distortion is a difference of integrals
"service.secondary: s_mean_tried >= s_limit": settlement is an integral
"service.secondary: rate_tried >= rate_allowed": the rate is an integral times a series
"service.secondary: tilt_tried >= tilt_limit": tilt is a slope through integrals
"service.secondary: distortion_tried >= distortion_allowed": distortion is a difference of integrals
"building.adjoining: 2 * s_mean >= s_limit": settlement is an integral
"slope.stability: FS_bishop < FS_least": a search cannot be made to land on the limit exactly
"slope.stability: FS_least <= FS_bishop": a search cannot be made to land on the limit exactly
"slope.loaded: FS_least <= FS_bishop": a search cannot be made to land on the limit exactly
"wall.global: FS_bishop < FS_required": a search of circles cannot land on the required factor to one part in 10⁹
"wall.global: FS_required <= FS_bishop": a search of circles cannot land on the required factor to one part in 10⁹
# The change gives the same number.
"combinations.static: F_c_dead / F_c_flooded": F_c_flooded is 1
"combinations.seismic: F_c_accidental / F_c_flooded": F_c_flooded is 1
"combinations.wind: F_c_accidental / F_c_flooded": F_c_flooded is 1
"wall_base.F_c_base: min(F_c, F_c_accidental)": both are 1.1
"wall_base.live: k_q >= 1": from 2017 k_q is always more than 1
"wall_base.V: abs(F) → F": the water behind a wall is never lower than in front, so F is never negative
"wall_base.V: abs(F + k_i * Q_heel) → F + k_i * Q_heel": neither term is ever negative
"wall_base.V: abs(F + E_h_live) → F + E_h_live": neither term is ever negative
# Only a strip's area uses L.
"piled.L: min(width, length)": a slab is never a strip
"pile_tips.L: min(width, length)": a tip or a block is never a strip
# These are one YAML anchor with another rule's or subject's formula, whose cases notice the change.
"excavation.struts_while_digging: min(R_clay, R_sand)": as in excavation.struts
"excavation.struts_while_digging: as_clay or not sand_beside": as in excavation.struts
"excavation.struts_while_digging: R_soil - R_water": as in excavation.struts
"slope.loaded: FS_bishop >= FS_least": as in slope.stability
"slope.loaded: FS_bishop < FS_least": as in slope.stability
"slope.F_R_floor: 0.7 → 0.77": as in pit.F_R
# These only word a note, or move a doubt's edge by less than a design can be typed to.
"slope.stability: FS_bishop <= 0.1": a search cannot be made to land on the figure exactly
"slope.stability: 0.1 → 0.11": either figure is almost nil
"piles.friction.group: S_group <= S_singles": a block as strong as its piles has a perimeter of its own
"piles.friction.group: shared_perimeter <= block_perimeter": the two are equal only by chance
"piles.cap_missing: 1 → 1.1": piles are counted in whole numbers
"piles.cap_missing: 0 <= Q_spare": at equality the pile fails anyway
"piles.cap_missing: Q_spare <= F_dead * W_likely": the cap's weight is an estimate
"actions.seismic: has_seismic_x or has_seismic_y": each is true or unknown, and it applies only where one is unknown
"course.lands: surely_to_hard - surely_above + s_cushion >= gap_to_hard_layer": the cushion's compression is an integral
"course.may_land: rise_to_hard - surely_above + s_cushion >= gap_to_hard_layer": the cushion's compression is an integral
"piles.movement: fall_at_life <= 0": the fall is an integral less the shrinkage
"piles.landed: Q_landed <= C_landed": the capacity is interpolated in logarithms, under a stress that is an integral
"piles.landed_block: Q_landed <= C_landed": the capacity is interpolated in logarithms, under a stress that is an integral
# Under a shear, a pile's moment comes from finite elements and never equals a limit to nine digits.
"piles.bending: M_max < 1.5 * M_R": a moment alone fails before this is asked
"piles.bending: M_max >= M_R": the note is only for piles under a shear
"bearing.inertia_decides: False → True": every kind of `bearing` must define it, and each whose soil shakes has its own
"site.B_moving: 0 [m] → 0.1 [m]": every kind of `bearing` must see it, and each whose soil shakes lies under a combination
