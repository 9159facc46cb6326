/** Scanline synthesis that searches only where a direct neighbor matches. */
package texsynth.synthesis.directneighbor;
