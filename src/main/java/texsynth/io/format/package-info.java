/** The image formats besides TIFF, and the readers that Fiji brings. */
package texsynth.io.format;
