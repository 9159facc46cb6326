/** Many faint, straight lines, found as narrow rays in a tile's spectrum. */
package texsynth.destripe.rays;
