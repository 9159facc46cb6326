/** Finds source patches, whose prediction errors guide the solver. */
package texsynth.repair.match;
