/** Finds where data is missing: blank tiles, bands and frames. */
package texsynth.detect.gaps;
