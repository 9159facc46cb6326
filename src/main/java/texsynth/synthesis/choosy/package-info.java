/** Choosy sampling: a sampler for any kind of site, and the method on the pixel grid. */
package texsynth.synthesis.choosy;
