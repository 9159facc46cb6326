/** Writes and reads the record of what was changed in an image: lines in its Info, and outlines in its overlay. */
package texsynth.record;
