# Working figures. Confirm them against the edition in force.
# In each table of limits, the first row whose conditions all hold applies.
version: 1
name: ibc-2024
title: International Building Code 2024, chapter 10
units: {length: ft, width: in}
# Each occupancy group, with other names that it answers to.
groups:
  A: [A-1, A-2, A-3, A-4, A-5, assembly]
  B: [business, office]
  E: [educational, school]
  F-1: [F, factory, industrial]
  F-2: []
  I-1: []
  I-2: [institutional]
  I-3: []
  I-4: []
  M: [mercantile, shop]
  R-1: [hotel]
  R-2: [R, residential]
  R-3: []
  S-1: [S, storage]
  S-2: []
  U: []
defaultGroup: B
loadSource: IBC Table 1004.5
# Square metres a person.
loads: {standing: 0.46, assembly: 0.65, dining: 1.39, meeting: 1.39, waiting: 1.39, classroom: 1.86,
  workshop: 4.65, shop: 5.57, office: 13.9, unknown: 13.9, kitchen: 18.6, dwelling: 18.6,
  parking: 18.6, store: 27.9, plant: 27.9, warehouse: 46.5}
# Stairs serve one storey at a time. Loads from above and below add where they meet (1005.6).
storeysAdd: false
rules:
  travel-distance:
    clause: "1017.2"
    limits:
      - {groups: [B], sprinklered: true, limit: 300}
      - {groups: [A, E, F-1, M, R-1, R-2, R-3, S-1, I-1], sprinklered: true, limit: 250}
      - {groups: [A, B, E, F-1, M, R-1, R-2, R-3, S-1], limit: 200}
      - {groups: [F-2, S-2, U], sprinklered: true, limit: 400}
      - {groups: [F-2, S-2, U], limit: 300}
      - {groups: [I-2, I-3, I-4], sprinklered: true, limit: 200}
      - {groups: [I-4], limit: 150}
      - unchecked: The code does not permit this group without sprinklers. State them in the scenario if there are some.
  common-path:
    clause: "1006.2.1"
    limits:
      - {groups: [B, F-1, F-2, S-1, S-2], sprinklered: true, limit: 100}
      - {groups: [B, S-1, S-2], upToPeople: 30, limit: 100}
      - {groups: [A, B, E, F-1, F-2, M, S-1, S-2], limit: 75}
      - {groups: [R-1], sprinklered: true, limit: 75}
      - {groups: [R-2, R-3], sprinklered: true, limit: 125}
      - unchecked: Look the case up in Table 1006.2.1, and add it to a copy of this code file.
  dead-end:
    clause: "1020.5"
    freeUpToWidths: 2.5
    fromExits: 2
    limits:
      - {groups: [B, E, F-1, F-2, I-1, M, R-1, R-2, S-1, S-2, U], sprinklered: true, limit: 50}
      - {limit: 20}
  exit-count:
    clause: "1006.2.1, 1006.3"
    limits:
      - {scope: room, groups: [A, B, E, F-1, F-2, M, U], upToPeople: 49, limit: 1}
      - {scope: room, groups: [S-1, S-2], upToPeople: 29, limit: 1}
      - {scope: room, groups: [R-2, R-3], upToPeople: 20, limit: 1}
      - {scope: room, upToPeople: 10, limit: 1}
      # The storeys that may have one exit (1006.3.4). Level 0 is the one that people leave on.
      - {scope: storey, groups: [R-3], upToPeople: 20, limit: 1}
      - {scope: storey, groups: [R-2], levels: [-1, 0, 1, 2], upToPeople: 20, upToTravel: 125, limit: 1}
      - {scope: storey, groups: [B, F-1, F-2], sprinklered: true, levels: [-1, 0], upToPeople: 49, upToTravel: 100, limit: 1}
      - {scope: storey, groups: [A, B, E, F-1, F-2, M, U], levels: [-1, 0], upToPeople: 49, upToTravel: 75, limit: 1}
      - {scope: storey, groups: [S-1, S-2], levels: [-1, 0], upToPeople: 29, upToTravel: 75, limit: 1}
      - {scope: storey, levels: [-1, 0], upToPeople: 10, upToTravel: 75, limit: 1}
      - {scope: storey, groups: [B, F-1, F-2, M, S-1, S-2], levels: [1], upToPeople: 29, upToTravel: 75, limit: 1}
      - {upToPeople: 500, limit: 2}
      - {upToPeople: 1000, limit: 3}
      - {limit: 4}
  exit-separation:
    clause: "1007.1.1"
    # A share of the longest diagonal.
    limits:
      - {sprinklered: true, limit: 0.33333}
      - {limit: 0.5}
  exit-capacity:
    clause: "1005.3.2"
    limits:
      - {sprinklered: true, voiceAlarm: true, perPerson: 0.15}
      - {perPerson: 0.2}
  stair-capacity:
    clause: "1005.3.1"
    limits:
      - {sprinklered: true, voiceAlarm: true, perPerson: 0.2}
      - {perPerson: 0.3}
  exit-loss:
    clause: "1005.5"
    # The share of the people whom the other exits must serve.
    limits: [{limit: 0.5}]
  door-width:
    clause: "1010.1.1"
    limits: [{limit: 32}]
  door-swing:
    clause: "1010.1.2.1"
    # The most people for whom a door may open either way.
    limits: [{limit: 49}]
  corridor-width:
    clause: "1020.3"
    limits:
      - {upToPeople: 49, limit: 36}
      - {upToPeople: 99, limit: 44}
      - {groups: [E], limit: 72}
      - {limit: 44}
  stair-width:
    clause: "1011.2"
    limits:
      - {upToPeople: 49, limit: 36}
      - {limit: 44}
  inner-room:
    clause: "1016.2"
    limits:
      - {groups: [R-2, R-3], barred: [store]}
      - {barred: [kitchen, store]}
