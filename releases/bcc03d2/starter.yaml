# A scenario for this building. Remove the # from the lines that you need.
# Name an element by its id, name or long name.

# horizon: 5 min
# walkingSpeed: 1.19
# preMovement: 0 s

# People by room. These are the figures in use now.
occupants:
#  "Hall": 45  # Hall, stated
#  "Vault": 3  # Vault, OccupancyNumber
#  "Kitchen": 2  # Kitchen, OccupancyNumber
#  "Store": 1  # Store, OccupancyNumber
#  "1.10": 30  # 1.10, stated

# Clear widths in metres. These are the exits that were found.
widths:
#  "South exit": 1.20  # South exit
#  "West exit": 0.80  # West exit

# exits: {add: [DOOR], remove: [DOOR]}
# closed: [DOOR, STAIR, SPACE]
# hazards: [SPACE]

# Doors and stairs that the model lacks, by their rooms or by coordinates in metres.
# links:
#   - {from: SPACE, to: SPACE, width: 1.2}
#   - {from: SPACE, to: outside, width: 1.8}
# doors:
#   - {name: New door, at: [12.5, 3.0], storey: STOREY, width: 0.9, exit: true}

# collapse:
#   - {junction: SPACE, budget: 1}
#   - {element: STAIR, from: 90 s}
