# Linden School: the lobby is the short way out, and it may not hold.
# Every key is optional. Name an element by its name, long name or GlobalId.

# Who counts as out in time.
horizon: 5 min

# One of the lobby's ways in may fail, and nobody knows which.
collapse:
  - junction: Lobby
    budget: 1

# More to try:
# horizon: 4 min                 # too short for everyone to go round the lobby
# occupants: {Dining hall: 250}  # replaces the model's number
# hazards: [Kitchen]             # people leave it, nobody enters
# closed: [West exit]            # nobody uses it
# widths: {East exit: 2.0}       # clear width in metres
