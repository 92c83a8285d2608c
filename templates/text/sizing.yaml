rectangle: {es: "{width} × {length} m", en: "{width} × {length} m"}
circle: {es: "Ø {width} m", en: "Ø {width} m"}
strip: {es: "{width} m de ancho", en: "{width} m wide"}
base: {es: "{width} m de base", en: "a {width} m base"}
pile: {es: "{length} m (punta a {tip} m)", en: "{length} m (tip at {tip} m)"}
grid: {es: "{columns} × {rows} pilotes", en: "{columns} × {rows} piles"}
bell: {es: "campana de Ø {width} m", en: "a bell of Ø {width} m"}
between: {es: "varias medidas, entre {least} y {most}", en: "several sizes, between {least} and {most}"}
wells: {es: "nivel a {level} m", en: "level at {level} m"}
no_wells: {es: sin pozos, en: no wells}
in_layer: {es: "{element}, {layer}", en: "{element}, {layer}"}
named_size: {es: "{name}, {size}", en: "{name}, {size}"}
rule: {es: "{title} ({rule})", en: "{title} ({rule})"}

before: {es: Antes, en: Before}
after: {es: Ahora, en: Now}
why: {es: Por qué no menos, en: Why no less}
obstacles: {es: Qué impide cumplir, en: What prevents a pass}
not_evaluated: {es: Qué queda sin determinar, en: What stays undetermined}
notes: {es: Qué debe revisar usted, en: What you must see to}

fail: {es: "no cumple {rule}", en: "{rule} fails"}
undetermined: {es: "no se puede evaluar {rule}", en: "{rule} cannot be evaluated"}
doubt: {es: "surge la duda {rule}", en: "the doubt {rule} arises"}
warning: {es: "aparece la advertencia {rule}", en: "{rule} warns against it"}
overlap: {es: "se traslapa con {other}", en: "it overlaps {other}"}
tie: {es: "no es posible la trabe de liga {other}", en: "the tie beam {other} is not possible"}
keeps_tie: {es: con menos no llega a su trabe de liga, en: any less would not reach its tie beam}
least_size: {es: es el menor tamaño que se prueba, en: it is the least size tried}
mats_only_grow: {es: una losa no se reduce, en: a mat is never reduced}
no_wells_needed: {es: ninguna regla pide pozos, en: no rule calls for wells}
capacity_of_section:
  es: el momento resistente indicado es el de esta sección
  en: the stated moment capacity is that of this section
left_as_drawn: {es: se dejó como estaba, en: left as drawn}
not_proved:
  es: no se probó con menos; pruebe con --element
  en: less was not tried; try it with --element

nothing_passes: {es: Ningún tamaño cumple y se dejó como estaba, en: "No size passes, so it was left as drawn"}
span: {es: "Desde {least} hasta {most}: {what}", en: "From {least} to {most}: {what}"}
crowded:
  es: "Necesita {size}, y así se traslapa con {other}. Se dejó como estaba"
  en: "It needs {size}, and would then overlap {other}. It was left as drawn"
held:
  es: "Con {size}, {what}. Se dejó como estaba"
  en: "At {size}, {what}. It was left as drawn"
hard_layer:
  es: "No se hacen entrar ni pasar por el manto duro «{layer}» pilotes que no son de punta: pruebe a cambiar su número o su sección"
  en: "Piles other than point piles are not taken into or through the hard layer “{layer}”: try changing their number or section"
lot:
  es: No se rebasa la planta de la construcción, porque es o puede ser colindante
  en: The building's plan is not exceeded, since it adjoins another or may do so
grows_inward:
  es: >-
    En el lindero una zapata solo crece hacia adentro, y su excentricidad con ella: líguela con «tie_beams» o, si no está
    en el lindero, indíquelo en «boundary» y «adjoining»
  en: >-
    On the lot line a footing only grows inward, and its eccentricity with it: tie it back with “tie_beams” or, if it is not on the line,
    say so under “boundary” and “adjoining”
building_unmet:
  es: "{what}, y no se halló una combinación de tamaños que lo remedie y cumpla lo demás. Se buscó hasta: {sizes}"
  en: "{what}, and no sizes were found that cure it and pass the rest. The search went up to: {sizes}"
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

unknown: {es: "{rule}: {why}", en: "{rule}: {why}"}
may_still_fail:
  es: No cumplía con los tamaños originales, y con los nuevos no se sabe si cumple
  en: It failed at the sizes as drawn, and whether it passes at the new ones is not known
to_answer:
  es: "Quedan por atender estas dudas y declaraciones: {rules}"
  en: "These doubts and declarations are still open: {rules}"

changed_unseen:
  es: "Se cambió sin poder evaluar todas las reglas del conjunto, que podrían pedir otro tamaño. Complete los datos y dimensione de nuevo"
  en: "It was changed although some rules of the building could not be evaluated, and they may call for another size. Complete the data and size it again"
carried:
  es: "{caveat}. Quedó en «outdated», y la memoria lo lleva como condición"
  en: "{caveat}. This is listed under “outdated”, and the memorandum carries it as a condition"
weight_updated:
  es: Se actualizó su peso propio, con el del relleno, en la carga muerta
  en: Its own weight, with that of its fill, was updated in the dead load
least_weight:
  es: Como no se conoce su peralte, a su carga muerta solo se sumó el peso del suelo sobre el área nueva, que es lo menos que puede pesar
  en: With no “thickness”, its dead load gained only the weight of the soil over the new area, which is the least that it may weigh
shifted:
  es: "Su centro se movió {shifts} para respetar el lindero. Las cargas siguen en su sitio, y sus momentos ya incluyen la nueva excentricidad"
  en: "Its centre moved {shifts} to keep to the lot line. The loads stay where they were, and their moments now include the new eccentricity"
along: {es: "{length} m en {axis}", en: "{length} m along {axis}"}
off_the_line:
  es: Se redujo alrededor de su carga y ya no llega al lindero. Compruebe que el muro o la columna sigue sobre la zapata
  en: It shrank round its load and no longer reaches the lot line. See that the wall or column still stands on it
mat_grew:
  es: La losa creció con las mismas cargas de la estructura. Compruebe que cabe en el predio y ajuste la excavación
  en: The mat grew under the same loads from the structure. See that it fits the lot, and adjust the excavation
dropped:
  es: "Se quitó «{key}», que era de la sección anterior. Indique el de la nueva y revise otra vez"
  en: "“{key}” was removed, since it belonged to the old section. Give that of the new one and check again"
no_position:
  es: No tiene posición en planta, así que no se sabe si al crecer alcanza a otro cimiento
  en: It has no position in plan, so whether it now reaches another foundation is not known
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
