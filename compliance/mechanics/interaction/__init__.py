"""Zeevaert's interaction: the contact pressures under which a foundation and the soil settle alike.

The contact is cut into `cells`. The `ground` says how each settles under the pressure on every other, a
`plate` or a `grillage` says how the foundation bends, and `contact` makes the two agree.
"""
