/** Triangle meshes, and texture synthesis on them. */
package texsynth.surface;
