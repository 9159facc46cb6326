/** Single-resolution methods that copy one pixel at a time. */
package texsynth.synthesis.pixel;
