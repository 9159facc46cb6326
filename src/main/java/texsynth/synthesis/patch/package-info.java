/** Patch-based synthesis: one engine that lays patches, and three ways to join them. */
package texsynth.synthesis.patch;
