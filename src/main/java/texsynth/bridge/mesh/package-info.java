/** Mesh files: OBJ, PLY and STL. */
package texsynth.bridge.mesh;
