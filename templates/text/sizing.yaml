rectangle: {es: "{width} × {length} m", en: "{width} × {length} m"}
circle: {es: "Ø {width} m", en: "Ø {width} m"}
strip: {es: "{width} m de ancho", en: "{width} m wide"}
base: {es: "{width} m de base", en: "a {width} m base"}
pile: {es: "{length} m (punta a {tip} m)", en: "{length} m (tip at {tip} m)"}
grid: {es: "{columns} × {rows} pilotes", en: "{columns} × {rows} piles"}
wells: {es: "nivel a {level} m", en: "level at {level} m"}
no_wells: {es: sin pozos, en: no wells}
in_layer: {es: "{element}, {layer}", en: "{element}, {layer}"}
named_size: {es: "{name}, {size}", en: "{name}, {size}"}
rule: {es: "{title} ({rule})", en: "{title} ({rule})"}

before: {es: Antes, en: Before}
after: {es: Ahora, en: Now}
why: {es: Por qué no menos, en: Why no less}
obstacles: {es: Qué impide cumplir, en: What prevents a pass}
notes: {es: Qué debe revisar usted, en: What you must see to}

fail: {es: "no cumple {rule}", en: "{rule} fails"}
undetermined: {es: "no se puede evaluar {rule}", en: "{rule} cannot be evaluated"}
warning: {es: "aparece la advertencia {rule}", en: "{rule} warns against it"}
overlap: {es: "se traslapa con {other}", en: "it overlaps {other}"}
least_size: {es: es el menor tamaño que se prueba, en: it is the least size tried}
mats_only_grow: {es: una losa no se reduce, en: a mat is never reduced}
no_wells_needed: {es: ninguna regla pide pozos, en: no rule calls for wells}
left_as_drawn: {es: se dejó como estaba, en: left as drawn}
not_proved:
  es: no se probó con menos; pruebe con --element
  en: less was not tried; try it with --element

nothing_passes: {es: Ningún tamaño cumple y se dejó como estaba, en: "No size passes, so it was left as drawn"}
span: {es: "Desde {least} hasta {most}: {what}", en: "From {least} to {most}: {what}"}
crowded:
  es: "Necesita {size}, y así se traslapa con {other}. Se dejó como estaba"
  en: "It needs {size}, and would then overlap {other}. It was left as drawn"
building_unmet:
  es: "{what}, y no se halló una combinación de tamaños que lo remedie y cumpla lo demás. Se buscó hasta: {sizes}"
  en: "{what}, and no sizes were found that cure it and pass the rest. The search went up to: {sizes}"
would_hide:
  es: "Con los tamaños que hacen falta {what}, así que se dejaron como estaban. Se buscó hasta: {sizes}"
  en: "At the sizes needed {what}, so they were left as drawn. The search went up to: {sizes}"
none_to_move:
  es: "{what}, y no queda ningún cimiento que pueda cambiar de tamaño"
  en: "{what}, and no foundation is left whose size could change"
beyond_size:
  es: "No cumple {rule}, y no depende de las dimensiones que se buscan"
  en: "{rule} fails, and does not depend on the sizes sought"
still_fails: {es: "Sigue sin cumplir {rule}", en: "{rule} still fails"}
not_sized:
  es: "No cumple {rule}, y este elemento no se dimensionó"
  en: "{rule} fails, and this element was not sized"

reduced_unseen:
  es: "Se redujo sin poder evaluar {rules}, que podría pedir más. Complete los datos y dimensione de nuevo"
  en: "It was reduced although {rules} could not be evaluated, and may call for more. Complete the data and size it again"
weight_not_updated:
  es: Su peso propio viene incluido en la carga muerta y no se actualizó con el nuevo tamaño. Corríjalo y revise de nuevo
  en: Its own weight is included in the dead load and was not updated for the new size. Correct it and check again
mat_grew:
  es: La losa creció alrededor de su centro, con las mismas cargas. Compruebe que cabe en el predio y ajuste la excavación
  en: The mat grew about its centre, under the same loads. See that it fits the lot, and adjust the excavation
boundary_footing:
  es: Si está en colindancia, ajuste su posición y el momento por excentricidad, que no cambiaron con el tamaño
  en: If it is on the boundary, adjust its position and the moment of its eccentricity, which did not change with its size
no_position:
  es: No tiene posición en planta, así que no se sabe si al crecer alcanza a otro cimiento
  en: It has no position in plan, so whether it now reaches another foundation is not known
drag_not_updated:
  es: La fricción negativa indicada no se actualizó con la nueva longitud
  en: The stated negative friction was not updated for the new length
cap_not_updated:
  es: El peso del cabezal viene incluido en la carga muerta y no se actualizó
  en: The cap's weight is included in the dead load and was not updated
by_length:
  es: Su número solo se puede cambiar en una retícula de dos o más pilotes, así que se buscó su longitud
  en: Only a grid of two or more piles can change its count, so its length was sought instead
heel:
  es: El cambio de la base está en el talón; la puntera y el cuerpo son los mismos
  en: The change of base is in the heel; the toe and the stem are the same
no_margin:
  es: El abatimiento es el mínimo que cumple, sin margen. Elija el nivel de operación, y el bombeo para trabajar en seco
  en: The drawdown is the least that passes, with no margin. Choose the working level, and the pumping to keep the floor dry
structure:
  es: No se revisó el diseño estructural con las nuevas dimensiones
  en: The structural design was not checked for the new size
edition:
  es: El diseño indicaba la edición de {before} y ahora indica la de {after}, con la que se dimensionó
  en: The design named the {before} edition and now names that of {after}, under which it was sized

written_pass: {es: "Se escribió {file}, que cumple.", en: "Wrote {file}, which passes."}
written_incomplete:
  es: "Se escribió {file}. Cumple lo que se pudo evaluar, pero su revisión está INCOMPLETA."
  en: "Wrote {file}. It passes what could be evaluated, but its check is INCOMPLETE."
written_fail: {es: "Se escribió {file}, que todavía NO CUMPLE.", en: "Wrote {file}, which still FAILS."}
not_written:
  es: "No se escribió {file}: el diseño NO CUMPLE y no cambió ninguna dimensión."
  en: "{file} was not written: the design FAILS and no size changed."

unknown_extension:
  es: el diseño se escribe como .xlsx, .yaml o .json
  en: the design is written as .xlsx, .yaml or .json
same_file:
  es: -o y --json deben ser archivos distintos
  en: -o and --json must be different files
no_such_element:
  es: el diseño no tiene un elemento «{name}»{hint}
  en: the design has no element “{name}”{hint}
no_size:
  es: "«{name}» no tiene dimensiones que buscar: se dimensionan zapatas, losas, pilotes, muros y los pozos de alivio de estratos con nombre"
  en: "“{name}” has no size to seek: footings, mats, piles, walls and the relief wells of named layers are sized"
nothing:
  es: "no hay nada que dimensionar: se dimensionan zapatas, losas, pilotes, muros y los pozos de alivio de estratos con nombre"
  en: "there is nothing to size: footings, mats, piles, walls and the relief wells of named layers are sized"
