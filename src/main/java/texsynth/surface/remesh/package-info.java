/** Turns any surface into evenly sized, near-equilateral faces. */
package texsynth.surface.remesh;
