/** What files say besides their pixels: scale, vendors' text, orientation and color profile. */
package texsynth.io.metadata;
