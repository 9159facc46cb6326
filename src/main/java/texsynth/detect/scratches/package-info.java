/** Measures traced lines, and tells scratches from the specimen's own lines. */
package texsynth.detect.scratches;
