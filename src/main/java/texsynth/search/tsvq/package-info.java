/** Tree-structured vector quantization, and the candidate sets of k-coherence that it finds. */
package texsynth.search.tsvq;
