/** Finds what was drawn onto a micrograph: scale bars, their labels, data banners and padding. */
package texsynth.detect;
