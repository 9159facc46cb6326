/** Filling, finding and checking defects. */
package texsynth.repair;
