/** Deep or bent scratches, each traced and measured by itself. */
package texsynth.destripe.grooves;
