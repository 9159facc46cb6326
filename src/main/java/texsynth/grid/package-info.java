/** Flat n-dimensional rasters and masks, and the pyramids, neighborhoods and orderings on them. */
package texsynth.grid;
