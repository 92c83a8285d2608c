# Definitions that later editions inherit and never use. Each is changed under the last edition that uses it.
shaft_demand.s: 1987  # from 2004 the shaft's factor does not depend on the earthquake
