/** Damage that follows the rows or the columns of the detector. */
package texsynth.destripe.lines;
