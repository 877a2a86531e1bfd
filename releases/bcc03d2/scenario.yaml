# Every key that this release reads for an IFC model.
horizon: 50 s
step: 2 s
walkingSpeed: 1.1
preMovement: 4 s
occupants: {"1.10": 30}
exits: {add: [South exit], remove: [Yard door]}
closed: [Hatch]
hazards: [Kitchen]
widths: {West exit: 800 mm}
links:
  - {from: Kitchen, to: outside, width: 1.0}
doors:
  - {name: Store door, at: [2, 10], storey: Ground, width: 0.9, exit: false}
collapse:
  - junction: Lobby
    budget: {0 s: 0, 20 s: 1}
  - element: West exit
    from: 30 s
review:
  occupancy: B
  sprinklered: true
  voiceAlarm: false
  zones:
    Hall: {occupancy: A}
  enclosedStairs: []
  openStairs: [Stair]
  accept:
    - {rule: door-width, element: Hall door, reason: Listed fabric}
