# Riverside Shopping Centre: a fire in the restaurant, and an atrium that weakens with time.
# Every key is optional. Name an element by its name, long name or GlobalId.

# Who counts as out in time.
horizon: 3 min

# Shoppers take a while to start moving.
preMovement: 30 s

# People leave the restaurant, and nobody enters it.
hazards: [Restaurant]

collapse:
  # How many of the atrium's ways in may fail, from each time on.
  - junction: Atrium
    budget: {0 s: 0, 45 s: 1, 90 s: 2}
  # This stair may be lost whole from then on.
  - element: Grand stair
    from: 60 s

# More to try:
# occupants: {Food court: 300}     # replaces the model's number
# closed: [South entrance]         # nobody uses it
# widths: {South-west exit: 2.0}   # clear width in metres
