dead: {es: Carga muerta, en: Dead load}
live_max: {es: Carga viva máxima, en: Maximum live load}
live_instant: {es: Carga viva instantánea, en: Instantaneous live load}
live_mean: {es: Carga viva media, en: Mean live load}
seismic_x: {es: Sismo en X, en: Earthquake along X}
seismic_y: {es: Sismo en Y, en: Earthquake along Y}
wind_x: {es: Viento en X, en: Wind along X}
wind_y: {es: Viento en Y, en: Wind along Y}
flooded: {es: Agua en celdas, en: Water in cells}
self_weight: {es: Peso propio, en: Self weight}
tie_beams: {es: Trabes de liga, en: Tie beams}

short_dead: {es: CM, en: dead}
short_live_max: {es: CVmáx, en: live_max}
short_live_instant: {es: CVinst, en: live_instant}
short_live_mean: {es: CVmed, en: live_mean}
short_seismic_x: {es: SX, en: seismic_x}
short_seismic_y: {es: SY, en: seismic_y}
short_wind_x: {es: viento X, en: wind_x}
short_wind_y: {es: viento Y, en: wind_y}
short_flooded: {es: agua, en: flooded}

term: {es: "{sign} {factor} {action}", en: "{sign} {factor} {action}"}
spectral: {es: "{name} (espectro con {signs})", en: "{name} (spectrum with {signs})"}
in_service: {es: en servicio, en: in service}
in_construction: {es: durante la construcción, en: during construction}
no_live_instant:
  es: "No se indica la carga «live_instant»: se toma la viva máxima"
  en: "No instantaneous live load (“live_instant”) is given: the maximum is taken"
no_live_mean:
  es: "No se indica la carga «live_mean» en {names}: se toma la viva máxima"
  en: "No mean live load (“live_mean”) is given for {names}: the maximum is taken"
no_live_load:
  es: "No se indica la carga «live_max»: se revisa sin carga viva"
  en: "No live load (“live_max”) is given: the check is made without one"
checked_without:
  es: "No se indica «{key}»: se revisa sin ese sismo"
  en: "“{key}” is not given: the check is made without that earthquake"
adverse_pairing:
  es: >-
    En el cimiento que toma la mayor parte del cortante de la construcción, el cortante de sismo o viento se toma con el
    signo con que aumenta su momento en la base.
  en: >-
    On the foundation that takes most of the building's shear, a seismic or wind shear is taken with the sign that adds to
    its moment at the base.
strip_length: {es: Largo, en: Length}
position: {es: Posición en planta, en: Position on the plan}
