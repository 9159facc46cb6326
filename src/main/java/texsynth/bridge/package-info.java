/** ImageJ's images, ROIs and files, to ImgLib2 and back. */
package texsynth.bridge;
