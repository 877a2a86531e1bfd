"""Writes a small building in each format that the samples lack. Usage: inputs.py SAMPLES"""

import json
import sys
import zipfile
from pathlib import Path

samples = Path(sys.argv[1])

with zipfile.ZipFile("school.ifczip", "w", zipfile.ZIP_DEFLATED) as archive:
    archive.write(samples / "school.ifc", "school.ifc")

# Java's base module lacks this code page.
drawing = (samples / "office.dxf").read_text("ascii")
drawing = drawing.replace("$ACADVER", "$DWGCODEPAGE\n3\nANSI_1256\n9\n$ACADVER", 1)
Path("arabic.dxf").write_text(drawing.replace("Meeting", "قاعة"), "cp1256")

room = {"type": "Polygon", "coordinates": [[[0, 0], [8, 0], [8, 5], [0, 5], [0, 0]]]}
door = {"type": "LineString", "coordinates": [[3, 0], [4, 0]]}
features = [
    {"type": "Feature", "properties": {"name": "قاعة", "occupants": 6}, "geometry": room},
    {"type": "Feature", "properties": {"name": "Front"}, "geometry": door},
]
Path("room.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))

# At 1:100, a room of 8 m by 5 m with a door and its swing.
page = """28.35 0 0 28.35 60 60 cm
0.2 w 3 0 m 0 0 l 0 5 l 8 5 l 8 0 l 4 0 l S
0.01 w 3 0 m 3 1 l S 3 1 m 3.552 1 4 0.552 4 0 c S
BT /F 0.3 Tf 4 3 Td (Office) Tj ET BT /F 0.3 Tf 0 -1.5 Td (Scale 1:100) Tj ET"""
objects = [
    "<< /Type /Catalog /Pages 2 0 R >>",
    "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
    "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 420 298] /Contents 4 0 R"
    " /Resources << /Font << /F 5 0 R >> >> >>",
    f"<< /Length {len(page)} >>\nstream\n{page}\nendstream",
    "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>",
]
pdf, table = "%PDF-1.4\n", "xref\n0 6\n0000000000 65535 f \n"
for number, body in enumerate(objects, 1):
    table += f"{len(pdf):010} 00000 n \n"
    pdf += f"{number} 0 obj\n{body}\nendobj\n"
trailer = f"trailer\n<< /Size 6 /Root 1 0 R >>\nstartxref\n{len(pdf)}\n%%EOF\n"
Path("room.pdf").write_text(pdf + table + trailer)

Path("traced.yaml").write_text("""drawing: {traced: true}
scale: {from: [0, 0], to: [400, 0], length: 14 m}
mends:
  - {room: Office, outline: [[2, 2], [10, 2], [10, 7], [2, 7]]}
  - {add: exit, at: [5.5, 2], width: 1}
occupants: {Office: 7}
""")
