/** The automatic method: large patches, joined along minimum cuts. */
package texsynth.synthesis.patchwork;
