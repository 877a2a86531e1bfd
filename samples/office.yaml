# A two-storey office, from a CAD drawing that shows its storeys side by side.
#   ./wayout plan samples/office.dxf --scenario samples/office.yaml

drawing:
  # Where each storey is drawn: two opposite corners, in the drawing's own unit.
  # The storeys are laid over each other by their walls, and joined at the stairs.
  storeys:
    - {name: Ground floor, elevation: 0, region: [-3000, -3000, 36000, 17000]}
    - {name: First floor, elevation: 3.4, region: [36000, -3000, 75000, 17000]}

  # This drawing states its unit and has the usual layer names. For one that does not:
  # unit: mm
  # layers: {walls: [A-WALL], doors: [A-DOOR], windows: [A-GLAZ], stairs: ["*STRS"]}

# Rooms are named by the text in them. The others get their people from area and use.
occupants: {"0.03": 60, "1.10": 4}

# The west stair may be lost from the start.
collapse:
  - element: Stair 1.1
    from: 0 s

horizon: 3 min
