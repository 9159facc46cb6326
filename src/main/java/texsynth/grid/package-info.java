/** Flat n-dimensional rasters and masks, and the windows, orderings and morphology on them. */
package texsynth.grid;
