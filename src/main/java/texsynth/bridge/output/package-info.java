/** The images that accompany a result: masks, maps, layers and previews. */
package texsynth.bridge.output;
