# Working figures. Confirm them against the edition in force.
# In each table of limits, the first row whose conditions all hold applies.
version: 1
name: adb-2
title: Approved Document B, volume 2 (England, 2019)
units: {length: m, width: mm}
# Each purpose group, with other names that it answers to.
groups:
  office: [B, business]
  shop: [M, commercial, mercantile]
  assembly: [A, E, school, recreation]
  seats-in-rows: []
  institutional: [I-1, I-2, I-3, I-4]
  industrial: [F, F-1, F-2, factory]
  storage: [S, S-1, S-2, U]
  residential: [R, R-1, R-2, R-3, other-residential, hotel]
defaultGroup: office
loadSource: ADB Table D1 (classrooms by the custom of school design, car parks at 2 people a 25 m² bay and its aisle)
# Square metres a person.
loads: {standing: 0.3, assembly: 0.5, dining: 1.0, meeting: 1.0, waiting: 1.0, classroom: 2.0,
  workshop: 5.0, shop: 2.0, office: 6.0, unknown: 6.0, kitchen: 7.0, dwelling: 8.0, parking: 12.5,
  store: 30, plant: 30, warehouse: 30}
# Everyone leaves at once.
storeysAdd: true
rules:
  travel-distance:
    clause: Table 2.1
    limits:
      - {groups: [seats-in-rows], limit: 32}
      - {groups: [institutional], limit: 18}
      - {groups: [residential], limit: 35}
      - {limit: 45}
  common-path:
    clause: Table 2.1
    limits:
      - {groups: [seats-in-rows], limit: 15}
      - {groups: [institutional], limit: 9}
      - {groups: [industrial, storage], limit: 25}
      - {groups: [residential], uses: [corridor], limit: 9}
      - {limit: 18}
  exit-count:
    clause: Table 2.2
    limits:
      - {upToPeople: 60, limit: 1}
      - {upToPeople: 600, limit: 2}
      - {limit: 3}
  exit-separation:
    clause: "2.10"
    degrees: 45
  exit-capacity:
    clause: Table 2.3
    limits: &table-2-3
      - {upToPeople: 60, limit: 750}
      - {upToPeople: 110, limit: 850}
      - {upToPeople: 220, limit: 1050}
      - {perPerson: 5}
  door-width: {clause: Table 2.3, limits: *table-2-3}
  corridor-width: {clause: Table 2.3, limits: *table-2-3}
  exit-loss:
    clause: "2.21"
    # The share of the people whom the other exits must serve.
    limits: [{limit: 1}]
  stair-width:
    clause: Table 3.1
    limits:
      - {upToPeople: 50, limit: 800}
      - {upToPeople: 150, limit: 1000}
      - {limit: 1100}
  stair-capacity:
    clause: Tables 3.1, 3.2
    # From 1100 mm: 200 w + 50 (w - 0.3) (n - 1) people, for a width of w metres and n storeys.
    formulaFromWidth: 1100
    peoplePerMetre: 200
    peoplePerMetrePerStorey: 50
    lessWidth: 300
    limits:
      - {upToPeople: 50, limit: 800}
      - {upToPeople: 150, limit: 1000}
  door-swing:
    clause: "5.11"
    # The most people for whom a door may open either way.
    limits: [{limit: 60}]
  inner-room:
    clause: "2.11"
    accessRooms: 1
    limits: [{limit: 60}]
