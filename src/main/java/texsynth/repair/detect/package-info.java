/** Finds defects in a plane, and returns them as a mask to repair. */
package texsynth.repair.detect;
