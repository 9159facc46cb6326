/** The mesh formats OBJ, PLY and STL. */
package texsynth.io.mesh;
