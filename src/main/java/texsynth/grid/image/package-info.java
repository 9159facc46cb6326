/** Whole images and sets of their pixels, and the conversion of a box of them to the flat floats that methods use. */
package texsynth.grid.image;
