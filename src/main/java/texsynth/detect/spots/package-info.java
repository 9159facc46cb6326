/** Finds bad pixels, sharp specks and soft dust in a single plane. */
package texsynth.detect.spots;
