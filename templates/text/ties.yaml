unknown_footing:
  es: "no hay ninguna zapata «{name}»{hint}"
  en: "there is no footing “{name}”{hint}"
same_footing:
  es: la trabe debe llegar a otra zapata
  en: the beam must reach another footing
unplaced:
  es: "«{name}» no tiene posición («x», «y»), y de ella sale el claro de la trabe"
  en: "“{name}” has no position (“x”, “y”), which gives the beam's span"
no_span:
  es: "«{first}» y «{second}» tienen el centro sobre un mismo eje, y no queda claro para la trabe: revise sus posiciones"
  en: "“{first}” and “{second}” are centred on one line, which leaves the beam no span: check their positions"
out_of_line:
  es: "la trabe corre en X o en Y por el centro de «{first}», y «{second}» queda muy fuera de esa línea"
  en: "the beam runs along X or Y through the centre of “{first}”, and “{second}” lies far off that line"
not_parallel:
  es: "«{first}» es una zapata corrida, y solo puede ligarse a otra paralela; «{second}» no lo es"
  en: "“{first}” is a strip, and can only be tied to a parallel one, which “{second}” is not"
not_alongside:
  es: "«{second}» no acompaña a «{first}» en todo su largo: divida «{first}» en tramos y ligue cada uno"
  en: "“{second}” does not run beside the whole of “{first}”: split “{first}” into lengths and tie each"
needs_length:
  es: "para repartir la carga entre «{first}» y «{second}», cada zapata corrida necesita su «length»"
  en: "to share the load between “{first}” and “{second}”, each strip needs its “length”"
spacing_needs_strips:
  es: "«{first}» es una zapata aislada y lleva una sola trabe: quite «spacing»"
  en: "“{first}” is an isolated footing and has a single beam: remove “spacing”"
already_carried:
  es: "«{other}» ya toma ese momento de «{name}»; cada zapata admite una trabe en X y otra en Y"
  en: "“{other}” already takes that moment of “{name}”; a footing may have one beam along X and one along Y"
unrelieved:
  es: "{name} (sin el alivio de las trabes de liga)"
  en: "{name} (with no relief from the tie beams)"
method:
  es: >-
    Cada trabe de liga es rígida y toma todo el momento que la flexiona: su zapata gana M / claro y la vecina lo pierde.
    La vecina se revisa con ese alivio y sin él. El peso de las trabes va en la carga muerta.
  en: >-
    Each tie beam is rigid and takes the whole moment that bends it: its footing gains M / span and the next one loses it.
    The next one is checked with that relief and without it. The beams' weight is part of the dead load.
