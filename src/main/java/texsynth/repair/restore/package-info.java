/**
 * Sees through dust shadows and ink. In logarithms, a shadow is a smooth layer that was added to the specimen: this
 * package estimates that layer, takes it away, and finds the pixels in which too little was left.
 */
package texsynth.repair.restore;
