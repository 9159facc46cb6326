/** Ashikhmin's synthesis, and k-coherence. */
package texsynth.synthesis.coherent;
