/** Traces the ridges and valleys of a plane as curves, whatever made them. */
package texsynth.detect.scratches.ridges;
