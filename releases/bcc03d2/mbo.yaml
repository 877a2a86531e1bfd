# Working figures. Confirm them against the edition in force, and against the Land's own rules.
# In each table of limits, the first row whose conditions all hold applies.
version: 1
name: mbo
title: Musterbauordnung with ASR A2.3 (Germany)
units: {length: m, width: mm}
# These limits do not depend on the use, so the other codes' groups all mean the same.
groups:
  any: [A, B, E, F, F-1, F-2, I-1, I-2, I-3, I-4, M, R, R-1, R-2, R-3, S, S-1, S-2, U, office, shop,
    assembly, school, seats-in-rows, institutional, industrial, storage, residential]
defaultGroup: any
loadSource: IBC Table 1004.5, since the MBO gives none
storeysAdd: true
rules:
  travel-distance:
    clause: MBO § 35 (2)
    limits: [{limit: 35}]
  exit-count:
    clause: MBO § 33
    limits:
      - {scope: room, limit: 1}
      - limit: 2
        unchecked: The second route may be the fire brigade's ladder, which a model cannot show. Confirm a window that it reaches and accept this finding, or add 1 exit.
  dead-end:
    clause: MBO § 36 (3)
    limits: [{limit: 15}]
  door-width:
    clause: ASR A2.3 Table 1
    limits:
      - {upToPeople: 5, limit: 800}
      - {upToPeople: 50, limit: 900}
      - {upToPeople: 100, limit: 1000}
      - {upToPeople: 200, limit: 1050}
      - {upToPeople: 300, limit: 1650}
      - {upToPeople: 400, limit: 2250}
      - &beyond {unchecked: The table ends at 400 people. Agree the width with the authority or add another route.}
  corridor-width:
    clause: ASR A2.3 Table 1
    limits: &ways
      - {upToPeople: 5, limit: 900}
      - {upToPeople: 20, limit: 1000}
      - {upToPeople: 200, limit: 1200}
      - {upToPeople: 300, limit: 1800}
      - {upToPeople: 400, limit: 2400}
      - *beyond
  stair-width: {clause: ASR A2.3 Table 1, limits: *ways}
  door-swing:
    clause: ASR A2.3
    # The most people for whom a door may open either way. Only exits have a limit.
    limits: [{scope: exit, limit: 0}]
