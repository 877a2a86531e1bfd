# Every key that this release reads for a drawing. It is for samples/office.dxf.
drawing:
  unit: mm
  layers: {walls: [A-WALL], doors: [A-DOOR], windows: [A-GLAZ], stairs: ["*STRS"]}
  storeys:
    - {name: Ground floor, elevation: 0, region: [-3000, -3000, 36000, 17000], origin: [0, 0]}
    - {name: First floor, file: office.dxf, elevation: 3.4, region: [36000, -3000, 75000, 17000], origin: [40000, 0]}
