/** Fills images whose values are names, such as segmentations, with only the values that they have. */
package texsynth.repair.labels;
