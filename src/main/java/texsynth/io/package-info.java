/** Reads and writes images, ROIs and tables, choosing the format. */
package texsynth.io;
