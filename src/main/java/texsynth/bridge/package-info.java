/** Turns ImageJ's images and ROIs into ImgLib2 views and regions, and back. */
package texsynth.bridge;
