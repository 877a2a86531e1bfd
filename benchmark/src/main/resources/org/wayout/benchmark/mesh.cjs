// Reads and meshes an IFC file with web-ifc: node mesh.cjs WAYOUT_NODE_DIR MODEL.ifc
const [folder, model] = process.argv.slice(2);
const { IfcAPI } = require(require('node:path').resolve(folder, 'node_modules/web-ifc'));

const api = new IfcAPI();
api.Init().then(() => {
  let meshes = 0;
  api.StreamAllMeshes(api.OpenModel(require('node:fs').readFileSync(model)), () => meshes++);
  console.log(meshes);
  process.exitCode = meshes > 0 ? 0 : 1;
});
