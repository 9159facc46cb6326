/** Fills of a hole that spans several planes, in a box of the stack around it. */
package texsynth.repair.volume;
