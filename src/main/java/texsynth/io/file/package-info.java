/** What all formats need: names, bytes, Java's decoders, and writing a file whole. */
package texsynth.io.file;
