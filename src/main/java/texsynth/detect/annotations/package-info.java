/** Finds scale bars, banners and padding. */
package texsynth.detect.annotations;
