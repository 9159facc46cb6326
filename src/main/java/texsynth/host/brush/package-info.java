/** The healing brush. */
package texsynth.host.brush;
