/** TIFF, with its ImageJ and OME variants. */
package texsynth.io.tiff;
