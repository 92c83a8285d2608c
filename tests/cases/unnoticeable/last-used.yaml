# Definitions that later editions inherit and never use. Each is changed under the last edition that uses it.
# From 2004 the factor of a shaft does not depend on the earthquake.
shaft_demand.s: 1987
lifted_pile.s: 1987
pile.Q_seismic: 1987
